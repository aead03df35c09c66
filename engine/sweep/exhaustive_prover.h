#pragma once

#include "engine/sweep/prover.h"

namespace cutscope {

// Compares two edges on every value of the fewest nodes that cut them off from the inputs, below where their cones
// meet. That settles a small unit wherever it lies. It states nothing in a refutation, so it cannot serve one.
class ExhaustiveProver final : public Prover {
public:
    explicit ExhaustiveProver(const Aig& aig) : m_aig(aig) {}

    Evidence evidence() const override { return Evidence::Exhaustion; }
    Comparison compare(Edge a, Edge b, Budget& budget, int effort) override;

private:
    const Aig& m_aig;
};

} // namespace cutscope

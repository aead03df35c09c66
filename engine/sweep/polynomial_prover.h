#pragma once

#include "engine/sweep/prover.h"

namespace cutscope {

// Proves two edges equal by algebra. Their parity is a polynomial over GF(2), in which the latest gate is replaced by
// its fan-ins again and again; if all terms cancel, it is 0. A tree of parities stays linear however it is bracketed,
// so this settles what synthesis has rebalanced, where windows are too narrow and SAT is at its worst. It gives up
// once the polynomial grows, and nothing follows from that.
class PolynomialProver final : public Prover {
public:
    explicit PolynomialProver(const Aig& aig, Refutation* refutation = nullptr)
        : m_aig(aig), m_proof(refutation, aig) {}

    Evidence evidence() const override { return Evidence::Algebra; }
    Comparison compare(Edge a, Edge b, Budget& budget, int effort) override;

private:
    const Aig& m_aig;
    ProofView m_proof;
};

} // namespace cutscope

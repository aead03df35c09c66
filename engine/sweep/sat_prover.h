#pragma once

#include "engine/sweep/prover.h"

namespace cutscope {

// Compares edges of one graph with incremental CaDiCaL, for pairs that are worth thousands of conflicts.
class SatProver final : public Prover {
public:
    SatProver(const Aig& aig, Refutation* refutation = nullptr)
        : m_proof(refutation, aig), m_encoder(aig, SatWorkload::FewHardCalls, m_proof.sink()) {}

    Evidence evidence() const override { return Evidence::Sat; }
    Comparison compare(Edge a, Edge b, Budget& budget, int effort) override;
    // For edges that are proved equal already, also in the refutation.
    void noteEqual(Edge a, Edge b);

private:
    ProofView m_proof;
    AigEncoder m_encoder;
    std::size_t m_calls = 0;
};

} // namespace cutscope

#pragma once

#include "engine/sweep/prover.h"

namespace cutscope {

// Compares edges of one graph with incremental CaDiCaL.
class SatProver final : public Prover {
public:
    SatProver(const Aig& aig, SatWorkload workload, Refutation* refutation = nullptr)
        : m_proof(refutation, aig), m_encoder(aig, workload, m_proof.sink()) {}

    Comparison compare(Edge a, Edge b, Budget& budget, int effort) override;

private:
    ProofView m_proof;
    AigEncoder m_encoder;
    std::size_t m_calls = 0;
};

} // namespace cutscope

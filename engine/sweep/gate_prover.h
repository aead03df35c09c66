#pragma once

#include "engine/logic/gate_solver.h"
#include "engine/sweep/prover.h"

namespace cutscope {

// Compares edges of one graph with the solver for easy calls.
class GateProver final : public Prover {
public:
    explicit GateProver(const Aig& aig, Refutation* refutation = nullptr)
        : m_aig(aig), m_proof(refutation, aig), m_solver(newSolver()) {}

    Evidence evidence() const override { return Evidence::Sat; }
    Comparison compare(Edge a, Edge b, Budget& budget, int effort) override {
        return compareWhere({}, a, b, budget, effort);
    }
    // The same, on only the inputs that make all of `given` true. With any such, it looks only at the nearest gates:
    // what is left to show within a case is that some selectors choose alike.
    Comparison compareWhere(std::span<const Edge> given, Edge a, Edge b, Budget& budget, int effort);

private:
    GateSolver newSolver();
    Literal encode(Edge edge);
    SatVerdict solve(std::span<const Edge> assumed, Budget& budget, int effort, bool isNear);

    const Aig& m_aig;
    ProofView m_proof;
    GateSolver m_solver;
    std::vector<Variable> m_variables; // by node; 0 until it is encoded
    std::vector<NodeId> m_nodes{0};    // by variable
    std::size_t m_calls = 0;
    std::size_t m_coneSizes = 0; // of the latest calls together
};

} // namespace cutscope

#pragma once

#include "engine/circuit/aig.h"
#include "engine/logic/sat_solver.h"

namespace cutscope {

using EdgeProofSink = std::function<void(ProofStep, std::span<const Edge>)>;

// Gives a solver the clauses of a graph's cones as they are asked for. The graph may grow meanwhile.
class AigEncoder {
public:
    AigEncoder(const Aig& aig, SatWorkload workload, EdgeProofSink proof = {})
        : m_aig(aig), m_workload(workload), m_proof(std::move(proof)), m_solver(newSolver()) {}
    AigEncoder(const AigEncoder&) = delete;
    AigEncoder& operator=(const AigEncoder&) = delete;

    SatSolver& solver() { return m_solver; }
    Literal encode(Edge edge);
    // A model's value for each input of the graph; none for one outside all the cones.
    std::vector<std::optional<bool>> inputsOf(const SatResult& result) const;
    // Starts again with an empty solver.
    void clear();

private:
    SatSolver newSolver();
    Literal literalFor(Edge edge);

    const Aig& m_aig;
    SatWorkload m_workload;
    EdgeProofSink m_proof; // with one, the solver may have no variable but those of nodes
    SatSolver m_solver;
    std::vector<Variable> m_variables; // by node; 0 until it is encoded
    std::vector<NodeId> m_encoded;
    std::size_t m_withClauses = 0; // how many of m_encoded have their clauses
};

} // namespace cutscope

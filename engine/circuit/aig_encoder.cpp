#include "engine/circuit/aig_encoder.h"

namespace cutscope {

SatSolver AigEncoder::newSolver() {
    const ProofSink inEdges = [this](ProofStep step, std::span<const Literal> clause) {
        std::vector<Edge> edges;
        for (const Literal literal : clause) {
            edges.emplace_back(m_encoded[literal.variable() - 1], literal.negated());
        }
        m_proof(step, edges);
    };
    return SatSolver(m_workload, m_proof ? inEdges : ProofSink());
}

Literal AigEncoder::literalFor(Edge edge) {
    Variable& variable = m_variables[edge.variable()];
    if (variable == 0 && !edge.isConstant()) {
        variable = m_solver.newVariable();
        m_encoded.push_back(edge.variable());
    }
    return Literal(variable, edge.negated());
}

Literal AigEncoder::encode(Edge edge) {
    m_variables.resize(m_aig.endNode(), 0);
    const Literal root = literalFor(edge);
    for (; m_withClauses < m_encoded.size(); ++m_withClauses) {
        const NodeId node = m_encoded[m_withClauses];
        if (!m_aig.isGate(node)) {
            continue;
        }
        const Literal out(m_variables[node]);
        if (const std::optional<Multiplexer> choice = m_aig.asMultiplexer(node)) {
            const Literal select = literalFor(choice->select);
            const Literal high = literalFor(choice->high);
            const Literal low = literalFor(choice->low);
            m_solver.add({~select, ~high, out});
            m_solver.add({~select, high, ~out});
            m_solver.add({select, ~low, out});
            m_solver.add({select, low, ~out});
        } else {
            const Literal a = literalFor(m_aig.first(node));
            const Literal b = literalFor(m_aig.second(node));
            m_solver.add({a, ~out});
            m_solver.add({b, ~out});
            m_solver.add({~a, ~b, out});
        }
    }
    return root;
}

std::vector<std::optional<bool>> AigEncoder::inputsOf(const SatResult& result) const {
    std::vector<std::optional<bool>> inputs(m_aig.inputCount());
    for (std::size_t index = 0; index < inputs.size() && index + 1 < m_variables.size(); ++index) {
        if (const Variable variable = m_variables[Aig::input(index).variable()]; variable != 0) {
            inputs[index] = result.holds(Literal(variable));
        }
    }
    return inputs;
}

void AigEncoder::clear() {
    m_solver.leaveProof();
    for (const NodeId node : m_encoded) {
        m_variables[node] = 0;
    }
    m_encoded.clear();
    m_withClauses = 0;
    m_solver = newSolver();
}

} // namespace cutscope

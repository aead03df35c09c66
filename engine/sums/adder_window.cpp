#include "engine/sums/adder_window.h"

#include <algorithm>

namespace cutscope {

namespace {
constexpr int conflictsForABit = 5'000;
constexpr std::size_t nodesInAStep = 20;
// How many levels of gates a window takes in at each try: below what is no operand, and below the operands.
constexpr std::array<std::array<int, 2>, 4> windowDepths{{{0, 0}, {12, 0}, {20, 3}, {40, 7}}};
} // namespace

AdderWindow::AdderWindow(const Aig& aig, std::span<const NodeId> operands, ProofView& proof)
    : m_aig(aig), m_proof(proof), m_isInside(aig.endNode()), m_operands(operands.begin() + 1, operands.end()),
      m_solver(SatWorkload::ManyEasyCalls, sink()) {
    std::vector<bool> isOperand(aig.endNode());
    std::ranges::for_each(operands, [&](NodeId node) { isOperand[node] = node != 0; });
    const auto reaches = [&](Edge edge) { return isOperand[edge.variable()] || m_isInside[edge.variable()]; };
    for (NodeId gate = aig.firstGate(); gate < aig.endNode(); ++gate) {
        m_isInside[gate] = !isOperand[gate] && (reaches(aig.first(gate)) || reaches(aig.second(gate)));
    }
}

SatVerdict AdderWindow::compare(Edge a, Edge b, bool mayDeepen, Budget& budget) {
    m_isInside.resize(m_aig.endNode(), true);
    m_variables.resize(m_aig.endNode());
    for (const bool flip : {false, true}) {
        const std::array assumed{encode(a ^ flip, {}), encode(~b ^ flip, {})};
        for (solve(assumed, budget); m_answer.satisfiable() && mayDeepen && m_deepened + 1 < windowDepths.size();
             solve(assumed, budget)) {
            ++m_deepened;
            std::swap(m_pending, m_border);
        }
        if (!m_answer.unsatisfiable()) {
            break;
        }
        m_solver.add({~assumed[0], ~assumed[1]});
        if (m_proof) {
            m_proof->derive({m_proof(~a ^ flip), m_proof(b ^ flip)});
        }
    }
    return m_answer.verdict;
}

void AdderWindow::addDifference(std::vector<Word>& values, unsigned lane) const {
    values.resize(m_aig.endNode());
    const auto holds = [&](Edge edge) { return (values[edge.variable()] >> lane & 1) != (edge.negated() ? 1 : 0); };
    for (NodeId node = 1; node < values.size(); ++node) {
        const bool value = m_variables[node] != 0
                               ? m_answer.holds(Literal(m_variables[node]))
                               : m_aig.isGate(node) && holds(m_aig.first(node)) && holds(m_aig.second(node));
        values[node] |= Word{value} << lane;
    }
}

ProofSink AdderWindow::sink() {
    return !m_proof ? ProofSink() : [this](ProofStep step, std::span<const Literal> clause) {
        std::vector<Edge> edges;
        std::ranges::transform(clause, std::back_inserter(edges), [this](Literal each) {
            return m_proof(Edge(m_nodes[each.variable()], each.negated()));
        });
        m_proof->write(step, edges);
    };
}

Literal AdderWindow::encode(Edge edge, const Reached& reader) {
    const NodeId node = edge.variable();
    if (node != 0 && m_variables[node] == 0) {
        m_variables[node] = m_solver.newVariable();
        m_nodes.push_back(node);
        m_pending.push_back(m_isInside[node]
                                ? Reached{node}
                                : Reached{node, reader.depth + 1, reader.isBelowOperand || m_operands.contains(node)});
    }
    return Literal(m_variables[node], edge.negated());
}

void AdderWindow::solve(std::span<const Literal> assumed, Budget& budget) {
    for (; !m_pending.empty(); m_pending.pop_front()) {
        const Reached gate = m_pending.front();
        if (!m_aig.isGate(gate.node) || gate.depth > windowDepths[m_deepened][gate.isBelowOperand ? 1 : 0]) {
            m_border.push_back(gate);
            continue;
        }
        const Literal own(m_variables[gate.node]);
        const Literal a = encode(m_aig.first(gate.node), gate);
        const Literal b = encode(m_aig.second(gate.node), gate);
        m_solver.addAll({{~own, a}, {~own, b}, {own, ~a, ~b}});
    }
    m_answer = m_solver.solve(assumed, budget, conflictsForABit);
    budget.spend(m_answer.satisfiable() ? m_nodes.size() / nodesInAStep : 0);
}

} // namespace cutscope

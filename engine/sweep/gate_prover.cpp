#include "engine/sweep/gate_prover.h"

#include <algorithm>
#include <utility>

namespace cutscope {

namespace {
// Propagation passes over the clauses of every cone that was ever loaded, so a solver that holds many times as much as
// its calls need is slower than a new one.
constexpr std::size_t callsBetweenLooks = 100;
constexpr std::size_t mostConesLoaded = 30;
constexpr std::size_t gatesNearASelector = 200;
} // namespace

GateSolver GateProver::newSolver() {
    const ProofSink inEdges = [this](ProofStep step, std::span<const Literal> clause) {
        std::vector<Edge> edges;
        for (const Literal literal : clause) {
            edges.push_back(m_proof(Edge(m_nodes[literal.variable()], literal.negated())));
        }
        m_proof->write(step, edges);
    };
    return GateSolver(m_proof ? inEdges : ProofSink());
}

Literal GateProver::encode(Edge edge) {
    m_variables.resize(m_aig.endNode(), 0);
    const auto literalOf = [this](Edge each) { return Literal(m_variables[each.variable()], each.negated()); };
    const auto isMissing = [this](Edge each) { return !each.isConstant() && m_variables[each.variable()] == 0; };
    for (std::vector<Edge> stack{edge}; !stack.empty();) {
        const NodeId node = stack.back().variable();
        if (!isMissing(stack.back())) {
            stack.pop_back();
            continue;
        }
        const std::optional<Multiplexer> choice = m_aig.isGate(node) ? m_aig.asMultiplexer(node) : std::nullopt;
        const std::array fanins = choice ? std::array{choice->select, choice->high, choice->low}
                                         : std::array{m_aig.first(node), m_aig.second(node), Edge()};
        if (std::ranges::any_of(fanins, isMissing)) {
            std::ranges::copy_if(fanins, std::back_inserter(stack), isMissing);
            continue;
        }
        m_nodes.push_back(node);
        m_variables[node] =
            (choice ? m_solver.addMultiplexer(literalOf(fanins[0]), literalOf(fanins[1]), literalOf(fanins[2]))
             : m_aig.isGate(node) ? m_solver.addAnd(literalOf(fanins[0]), literalOf(fanins[1]))
                                  : m_solver.addInput())
                .variable();
    }
    return literalOf(edge);
}

SatVerdict GateProver::solve(std::span<const Edge> assumed, Budget& budget, int effort, bool isNear) {
    std::vector<Literal> assumptions;
    std::ranges::transform(assumed, std::back_inserter(assumptions), [this](Edge edge) { return encode(edge); });
    const SatVerdict verdict =
        m_solver.solve(assumptions, budget, effort, isNear ? gatesNearASelector : ~std::size_t{0});
    if (verdict == SatVerdict::Unsatisfiable && m_proof) {
        std::vector<Edge> clause = m_proof(assumed);
        std::ranges::transform(clause, clause.begin(), Aig::negation);
        m_proof->derive(std::move(clause));
    }
    return verdict;
}

Comparison GateProver::compareWhere(std::span<const Edge> given, Edge a, Edge b, Budget& budget, int effort) {
    if (++m_calls % callsBetweenLooks == 0 &&
        m_solver.endVariable() > mostConesLoaded * std::exchange(m_coneSizes, 0) / callsBetweenLooks) {
        m_solver.leaveProof();
        m_solver = newSolver();
        std::ranges::for_each(std::exchange(m_nodes, {0}), [this](NodeId node) { m_variables[node] = 0; });
    }
    const std::uint64_t start = budget.stepsSpent();
    Comparison comparison{SatVerdict::Unsatisfiable, {}};
    for (const bool flip : {false, true}) {
        std::vector<Edge> assumed(given.begin(), given.end());
        assumed.insert(assumed.end(), {a ^ flip, ~b ^ flip});
        comparison.difference =
            comparison.isEqual() ? solve(assumed, budget, effort, !given.empty()) : comparison.difference;
    }
    m_coneSizes += m_solver.coneSize();
    comparison.steps = static_cast<std::uint32_t>(budget.stepsSpent() - start);
    if (comparison.difference == SatVerdict::Satisfiable) {
        comparison.input.resize(m_aig.inputCount());
        for (const Literal literal : m_solver.assignment()) {
            if (const NodeId node = m_nodes[literal.variable()]; !m_aig.isGate(node)) {
                comparison.input[node - 1] = !literal.negated();
            }
        }
    }
    return comparison;
}

} // namespace cutscope

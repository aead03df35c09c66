#include "engine/methods/graph_clauses.h"

#include "engine/formats/read_circuit.h"
#include "engine/logic/clause.h"

namespace cutscope {

void addUnlessTrue(PqeProblem& problem, Clause clause, bool isTarget) {
    if (normalize(clause)) {
        problem.addClause(std::move(clause), isTarget);
    }
}

std::vector<Literal> addCones(const Aig& aig, std::span<const Edge> roots, PqeProblem& problem, Budget& budget) {
    constexpr NodeId nodesBetweenLooks = 1 << 14;
    std::vector<bool> isNeeded(aig.endNode());
    for (const Edge root : roots) {
        isNeeded[root.variable()] = true;
    }
    markCones(aig, isNeeded);
    std::vector<Variable> variables(aig.endNode());
    const auto literalOf = [&](Edge edge) { return Literal(variables[edge.variable()], edge.negated()); };
    for (NodeId node = 1; node < aig.endNode(); ++node) {
        if (node % nodesBetweenLooks == 0 && budget.exhausted()) {
            throw ReadingStopped();
        }
        variables[node] = isNeeded[node] ? problem.addVariable(true) : 0;
        if (isNeeded[node] && aig.isGate(node)) {
            const Literal gate(variables[node]);
            problem.addClause({literalOf(aig.first(node)), ~gate}, false);
            problem.addClause({literalOf(aig.second(node)), ~gate}, false);
            problem.addClause({~literalOf(aig.first(node)), ~literalOf(aig.second(node)), gate}, false);
        }
    }
    std::vector<Literal> literals;
    for (const Edge root : roots) {
        literals.push_back(literalOf(root));
    }
    return literals;
}

} // namespace cutscope

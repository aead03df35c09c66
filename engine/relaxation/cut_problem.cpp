#include "engine/relaxation/cut_problem.h"

#include "engine/circuit/gate_clauses.h"

namespace cutscope {

Cnf CutProblem::inSignals(Cnf clauses) const {
    for (Clause& clause : clauses) {
        for (Literal& literal : clause) {
            literal = Literal(signalOf[literal.variable()], literal.negated());
        }
        std::ranges::sort(clause);
    }
    return clauses;
}

Variable CutProblemBuilder::newVariable(SignalId signal) {
    m_built.signalOf.push_back(signal);
    return m_built.problem.addVariable(signal == 0 || !m_isFree(signal));
}

Clause CutProblemBuilder::translated(std::span<const Literal> literals) {
    Clause clause;
    for (const Literal literal : literals) {
        Variable& variable = m_variables[literal.variable()];
        variable = variable != 0 ? variable : newVariable(literal.variable());
        clause.emplace_back(variable, literal.negated());
    }
    return clause;
}

void CutProblemBuilder::add(Clause clause, bool isTarget, SignalId gate) {
    m_built.problem.addClause(std::move(clause), isTarget);
    m_built.gateOf.push_back(gate);
}

void CutProblemBuilder::addGate(SignalId gate) {
    const Clause pins = translated(m_netlist.fanins(gate));
    const Literal output = translated(std::array{Literal(gate)})[0];
    for (Clause& clause : gateClauses(m_netlist, gate, output, pins, [this] { return newVariable(0); })) {
        add(std::move(clause), false, gate);
    }
}

CutProblem terminationProblem(const CircuitPair& pair, const Cuts& cuts, CutIndex cut, CutIndex levels,
                              const Cnf& previous, const Cnf& known) {
    CutProblemBuilder builder(pair.netlist, [&](SignalId signal) { return cuts.spans[signal].contains(cut); });
    for (const Clause& clause : previous) {
        builder.addTarget(clause);
    }
    for (SignalId signal = 1; signal < pair.netlist.endId(); ++signal) {
        if (cuts.level(signal) > std::max(0, cut - levels) && cuts.level(signal) <= cut) {
            builder.addGate(signal);
        }
    }
    for (const Clause& clause : known) {
        builder.addKnown(clause);
    }
    return builder.take();
}

} // namespace cutscope

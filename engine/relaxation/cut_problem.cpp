#include "engine/relaxation/cut_problem.h"

#include "engine/circuit/gate_clauses.h"
#include "engine/logic/clause.h"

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

void CutProblemBuilder::addGates(const std::function<bool(SignalId)>& isWanted) {
    for (SignalId signal = 1; signal < m_netlist.endId(); ++signal) {
        if (m_netlist.op(signal) != GateOp::Input && isWanted(signal)) {
            addGate(signal);
        }
    }
}

Cnf inputEqualities(const CircuitPair& pair) {
    Cnf clauses;
    for (const PortPair& input : pair.inputs) {
        if (input.left != 0 && input.right != 0) {
            clauses.push_back({Literal(input.left), ~Literal(input.right)});
            clauses.push_back({~Literal(input.left), Literal(input.right)});
        }
    }
    return withoutSubsumed(std::move(clauses));
}

CutProblem terminationProblem(const CircuitPair& pair, const Cuts& cuts, CutIndex cut, CutIndex levels,
                              const Cnf& previous, const Cnf& known) {
    CutProblemBuilder builder(pair.netlist, [&](SignalId signal) { return cuts.spans[signal].contains(cut); });
    for (const Clause& clause : previous) {
        builder.addTarget(clause);
    }
    builder.addGates([&](SignalId gate) { return cuts.level(gate) > cut - levels && cuts.level(gate) <= cut; });
    for (const Clause& clause : known) {
        builder.addKnown(clause);
    }
    return builder.take();
}

} // namespace cutscope

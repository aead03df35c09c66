#include "engine/methods/property_problem.h"

#include "engine/circuit/gate_clauses.h"
#include "engine/circuit/lowering.h"
#include "engine/formats/read_circuit.h"
#include "engine/methods/graph_clauses.h"
#include "engine/sequential/unrolling.h"

namespace cutscope {

namespace {

CutProblem combinationalFormula(const Circuit& circuit, bool freeInputs) {
    std::vector<bool> isFree(circuit.netlist.endId());
    for (const Port& output : circuit.outputs) {
        isFree[output.signal] = true;
    }
    CutProblemBuilder builder(circuit.netlist, [&](SignalId signal) {
        return isFree[signal] || (freeInputs && circuit.netlist.op(signal) == GateOp::Input);
    });
    builder.addGates([](SignalId) { return true; });
    return builder.take();
}

} // namespace

CutProblem propertyFormula(const Circuit& circuit, std::size_t frames, bool freeInputs, Budget& budget) {
    if (circuit.latches.empty()) {
        return combinationalFormula(circuit, freeInputs);
    }
    const Netlist& netlist = circuit.netlist;
    CutProblem formula;
    PqeProblem& problem = formula.problem;
    const auto newVariable = [&](SignalId signal, bool isQuantified) {
        formula.signalOf.resize(problem.endVariable());
        formula.signalOf.push_back(signal);
        return problem.addVariable(isQuantified);
    };
    Unrolling earlier(circuit, frames);
    for (std::size_t frame = 1; frame < frames; ++frame) {
        if (budget.exhausted()) {
            throw ReadingStopped();
        }
        earlier.at(frame, Literal());
    }
    std::vector<Edge> state;
    std::vector<SignalId> nextStates;
    for (const Latch& latch : circuit.latches) {
        newVariable(latch.state, false);
        state.push_back(earlier.at(frames - 1, Literal(latch.state)));
        nextStates.push_back(latch.next);
    }
    const std::vector<Literal> stateLiterals = addCones(earlier.graph(), state, problem, budget);
    formula.gateOf.resize(problem.clauses.size());
    std::vector<std::optional<Literal>> literals(netlist.endId());
    for (std::size_t latch = 0; latch < state.size(); ++latch) {
        literals[circuit.latches[latch].state] = stateLiterals[latch];
    }
    const auto literalOf = [&](Literal signal) {
        return literals[signal.variable()].value_or(Literal()) ^ signal.negated();
    };
    const auto add = [&](const Cnf& clauses, SignalId owner) {
        for (const Clause& clause : clauses) {
            addUnlessTrue(problem, clause);
        }
        formula.gateOf.resize(problem.clauses.size(), owner);
    };
    for (const SignalId signal : coneOf(netlist, nextStates)) {
        if (!literals[signal]) {
            literals[signal] = Literal(newVariable(signal, true));
        }
        if (netlist.op(signal) != GateOp::Input) {
            std::vector<Literal> pins;
            std::ranges::transform(netlist.fanins(signal), std::back_inserter(pins), literalOf);
            add(gateClauses(netlist, signal, literalOf(Literal(signal)), pins, [&] { return newVariable(0, true); }),
                signal);
        }
    }
    for (Variable latch = 1; latch <= circuit.latches.size(); ++latch) {
        const Literal next = literalOf(Literal(circuit.latches[latch - 1].next));
        add({{~Literal(latch), next}, {Literal(latch), ~next}}, circuit.latches[latch - 1].state);
    }
    formula.signalOf.resize(problem.endVariable());
    return formula;
}

PqeProblem withTarget(PqeProblem formula, const PropertyTarget& target) {
    const Clause whole = formula.clauses[target.clause];
    for (const Literal literal : target.split) {
        Clause elsewhere = whole;
        elsewhere.push_back(~literal);
        formula.addClause(std::move(elsewhere), false);
        formula.clauses[target.clause].push_back(literal);
    }
    formula.takenOut[target.clause] = true;
    return formula;
}

} // namespace cutscope

#include "engine/methods/range.h"

#include "engine/logic/clause.h"
#include "engine/relaxation/relaxed_pair.h"

namespace cutscope {

namespace {

// The clause is noise-free if all the gates are redundant where it is false: then any such output has an input.
Noise noiseOf(const CutProblem& range, const Clause& clause, PqeSolver solver, Budget& budget) {
    PqeProblem question{range.problem.quantified, {}, {}};
    for (std::size_t index = 0; index < range.problem.clauses.size(); ++index) {
        if (!range.problem.takenOut[index]) {
            question.addClause(range.problem.clauses[index], true);
        }
    }
    for (const Literal literal : clause) {
        question.addClause({~literal}, false);
    }
    const PqeOutcome outcome = takeOut(question, {solver, true, {}}, budget).outcome;
    return outcome == PqeOutcome::Solved         ? Noise::Free
           : outcome == PqeOutcome::NotRedundant ? Noise::Noisy
                                                 : Noise::Untested;
}

} // namespace

RangeReduction reduceRange(const CircuitPair& circuit, const Cnf& allowed, PqeSolver solver, Budget& budget) {
    std::vector<bool> isOutput(circuit.netlist.endId());
    for (const PortPair& output : circuit.outputs) {
        isOutput[output.left] = true;
    }
    CutProblemBuilder builder(circuit.netlist, [&](SignalId signal) { return isOutput[signal]; });
    for (const Clause& clause : allowed) {
        builder.addTarget(clause);
    }
    builder.addGates([](SignalId) { return true; });
    RangeReduction reduction{builder.take(), false, {}, {}};
    const PqeResult result = takeOut(reduction.problem.problem, {solver, false, {}}, budget);
    const Cnf solution = withoutRedundantClauses(reduction.problem.problem, withoutSubsumed(result.solution), budget);
    reduction.isWhole = result.outcome == PqeOutcome::Solved;
    reduction.clauses = reduction.problem.inSignals(solution);
    for (const Clause& clause : solution) {
        reduction.noise.push_back(budget.exhausted() ? Noise::Untested
                                                     : noiseOf(reduction.problem, clause, solver, budget));
    }
    return reduction;
}

std::vector<RangeCell> rangeGrid(const CircuitPair& circuit, const Cnf& allowed, Budget& budget) {
    RelaxedPair before(circuit);
    RelaxedPair after(circuit);
    after.add(allowed);
    std::vector<RangeCell> cells;
    for (std::size_t value = 0; value < std::size_t{1} << circuit.outputs.size(); ++value) {
        std::vector<Literal> wanted;
        for (const PortPair& output : circuit.outputs) {
            wanted.emplace_back(output.left, (value >> wanted.size() & 1) == 0);
        }
        cells.push_back(after.solve(wanted, Inputs::Independent, budget).satisfiable()    ? RangeCell::Kept
                        : before.solve(wanted, Inputs::Independent, budget).satisfiable() ? RangeCell::Removed
                                                                                          : RangeCell::Never);
    }
    return budget.limitHit() == Limit::None ? cells : std::vector<RangeCell>();
}

} // namespace cutscope

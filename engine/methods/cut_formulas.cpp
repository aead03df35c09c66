#include "engine/methods/cut_formulas.h"

#include "engine/methods/interpolation.h"
#include "engine/relaxation/tidy_solution.h"

namespace cutscope {

CutFormula relaxAtCut(const CircuitPair& pair, const Cuts& cuts, CutIndex cut, Relaxation relaxation, Sight sight,
                      PqeSolver solver, Budget& budget) {
    CutProblemBuilder builder(pair.netlist, [&](SignalId signal) { return cuts.spans[signal].contains(cut); });
    for (const Clause& clause : inputEqualities(pair)) {
        builder.addTarget(clause);
    }
    builder.addGates([&](SignalId gate) { return cuts.level(gate) <= cut; });
    const Cnf below = builder.built().problem.clauses;
    std::vector<Clause> outputs;
    if (sight == Sight::WholeMiter) {
        builder.addGates([&](SignalId gate) { return cuts.level(gate) > cut; });
        for (const PortPair& output : pair.outputs) {
            outputs.push_back(builder.translated(std::array{Literal(output.left), Literal(output.right)}));
        }
    }
    CutFormula formula{builder.take(), {}, false};
    PqeProblem& problem = formula.problem.problem;
    if (relaxation == Relaxation::Replacing) {
        std::fill_n(problem.takenOut.begin(), below.size(), true);
    }
    PqeResult result;
    if (sight == Sight::WholeMiter) {
        Clause someDiffers;
        for (const Clause& ends : outputs) {
            someDiffers.emplace_back(problem.addVariable(true));
            problem.addClause({~someDiffers.back(), ends[0], ends[1]}, false);
            problem.addClause({~someDiffers.back(), ~ends[0], ~ends[1]}, false);
        }
        problem.addClause(someDiffers, false);
        formula.problem.signalOf.resize(problem.endVariable());
        formula.problem.gateOf.resize(problem.clauses.size());
        result = takeOutFrom(below, problem, solver, budget);
    } else {
        result = takeOut(problem, {solver, false, {}}, budget);
        result.solution = budget.exhausted() ? result.solution : tidiedSolution(problem, result.solution, budget);
    }
    formula.clauses = formula.problem.inSignals(result.solution);
    formula.isWhole = result.outcome == PqeOutcome::Solved;
    return formula;
}

} // namespace cutscope

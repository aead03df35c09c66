#include "engine/methods/satisfiability.h"

#include <algorithm>
#include <stdexcept>

namespace cutscope {

SatByPqe solveByPqe(const Cnf& formula, PqeSolver solver, Budget& budget) {
    SatByPqe run;
    for (const Clause& clause : formula) {
        for (const Literal literal : clause) {
            run.problem.quantified.resize(std::max<std::size_t>(run.problem.endVariable(), literal.variable() + 1),
                                          true);
        }
        run.problem.addClause(clause, std::ranges::none_of(clause, &Literal::negated));
    }
    // With no free variable, the only clause that a solution can have is the empty one.
    const PqeResult result = takeOut(run.problem, {solver, true, {}}, budget);
    if (!result.solution.empty()) {
        run.answer.verdict = SatVerdict::Unsatisfiable;
    } else if (result.outcome == PqeOutcome::Solved) {
        SatSolver rebuilder;
        rebuilder.addAll(formula);
        run.answer = rebuilder.solve({}, budget);
        const auto holds = [&](const Clause& clause) {
            return std::ranges::any_of(clause, [&](Literal literal) { return run.answer.holds(literal); });
        };
        if (run.answer.verdict != SatVerdict::Unknown && !std::ranges::all_of(formula, holds)) {
            throw std::logic_error("the PQE solver calls the formula satisfiable, but no model of it was found");
        }
    }
    return run;
}

} // namespace cutscope

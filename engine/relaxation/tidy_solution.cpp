#include "engine/relaxation/tidy_solution.h"

#include "engine/logic/clause.h"
#include "engine/logic/sat_solver.h"

namespace cutscope {

Cnf tidiedSolution(const PqeProblem& problem, Cnf solution, Budget& budget) {
    constexpr int conflictLimit = 200;
    solution = withoutSubsumed(std::move(solution));
    if (budget.exhausted()) {
        return solution;
    }
    SatSolver whole(SatWorkload::ManyEasyCalls);
    whole.addAll(problem.clauses);
    for (Clause& clause : solution) {
        if (clause.size() > 2) {
            clause = negationOf(whole.minimizeCore(negationOf(clause), budget, conflictLimit));
            normalize(clause);
        }
    }
    return withoutRedundantClauses(problem, withoutSubsumed(std::move(solution)), budget);
}

} // namespace cutscope

#include "engine/pqe/pqe.h"

#include "engine/logic/clause.h"
#include "engine/pqe/solvers.h"

#include <algorithm>

namespace cutscope {

PqeResult takeOut(const PqeProblem& problem, const PqeOptions& options, Budget& budget, const TraceSink& trace) {
    PqeRun run(problem, options, budget, trace);
    const std::vector<ClauseId> targets = run.passFreeTargetsOn();
    const auto solve = options.solver == PqeSolver::Start  ? solveByCertificates
                       : options.solver == PqeSolver::Dseq ? solveBySequents
                                                           : solveBySat;
    return run.finish(targets.empty() || (run.goesOn() && solve(run, targets)));
}

std::vector<std::optional<bool>> findNoise(const PqeProblem& problem, const Cnf& clauses, Budget& budget) {
    SatSolver rest;
    rest.addAll(problem.rest());
    std::vector<std::optional<bool>> noise;
    for (const Clause& clause : clauses) {
        const SatResult result = rest.solve(negationOf(clause), budget);
        noise.push_back(result.verdict == SatVerdict::Unknown ? std::nullopt : std::optional(result.unsatisfiable()));
    }
    return noise;
}

Cnf withoutRedundantClauses(const PqeProblem& problem, Cnf solution, Budget& budget) {
    // Keeping a clause is always right, so a hard question is not worth its answer.
    constexpr int conflictLimit = 200;
    std::ranges::stable_sort(solution, {}, &Clause::size);
    if (solution.empty() || budget.exhausted()) {
        return solution;
    }
    SatSolver solver(SatWorkload::ManyEasyCalls);
    solver.reserveVariables(problem.endVariable());
    solver.addAll(problem.rest());
    // Switch i turns on the clauses up to i.
    std::vector<Literal> switches{Literal::constant(true)};
    for (Clause clause : solution) {
        switches.emplace_back(solver.newVariable());
        solver.add({~switches.back(), switches[switches.size() - 2]});
        clause.push_back(~switches.back());
        solver.add(clause);
    }
    Cnf kept;
    for (std::size_t index = solution.size(); index-- > 0;) {
        solver.add({~switches[index + 1]});
        std::vector<Literal> assumptions = negationOf(solution[index]);
        assumptions.push_back(switches[index]);
        if (!solver.solve(assumptions, budget, conflictLimit).unsatisfiable()) {
            solver.add(solution[index]);
            kept.push_back(std::move(solution[index]));
        }
    }
    std::ranges::reverse(kept);
    return kept;
}

} // namespace cutscope

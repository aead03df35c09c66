#include "engine/relaxation/solver_run.h"

namespace cutscope {

PqeResult SolverRun::solve(std::uint64_t mostSteps, Budget& budget) {
    Budget share = budget.share(mostSteps);
    PqeOptions options;
    options.solver = solver;
    PqeResult result = takeOut(piece.problem, options, share);
    steps = share.stepsSpent();
    outcome = result.outcome;
    solution = result.solution;
    const bool wasInterrupted = outcome == PqeOutcome::Incomplete && steps <= mostSteps;
    stepLimit = wasInterrupted ? std::max<std::uint64_t>(steps, 1) - 1 : mostSteps;
    return result;
}

} // namespace cutscope

#pragma once

#include "engine/pqe/qdimacs.h"
#include "tests/support/pqe_problems.h"
#include "tests/support/trace_replayer.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace cutscope {

inline PqeOptions withSolver(PqeSolver solver) {
    PqeOptions options;
    options.solver = solver;
    return options;
}

inline testing::AssertionResult replays(const PqeProblem& problem, const TracedRun& run) {
    const std::string fault = faultInTrace(problem, run.events, run.result.solution);
    return fault.empty() ? testing::AssertionSuccess()
                         : testing::AssertionFailure() << fault << "\n"
                                                       << qdimacsText(problem);
}

inline testing::AssertionResult solves(const PqeProblem& problem, const TracedRun& run) {
    if (run.result.outcome != PqeOutcome::Solved || !ExhaustiveCnf(problem).isSolution(run.result.solution)) {
        return testing::AssertionFailure() << "no solution of\n" << qdimacsText(problem);
    }
    return replays(problem, run);
}

} // namespace cutscope

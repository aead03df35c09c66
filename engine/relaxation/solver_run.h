#pragma once

#include "engine/pqe/pqe.h"
#include "engine/relaxation/cut_problem.h"

namespace cutscope {

// One call of a PQE solver during a check. The solvers are deterministic, so this is all that it takes to see its steps
// again.
struct SolverRun {
    CutIndex cut = 0;
    SignalId gate = 0; // whose definition it sought; 0 for a whole cut
    CutProblem piece;
    PqeSolver solver = PqeSolver::Start;
    std::uint64_t stepLimit = 0; // with which it ends where it did
    std::uint64_t steps = 0;
    PqeOutcome outcome = PqeOutcome::Incomplete;
    Cnf solution = {}; // as the solver gave it
    Cnf clauses = {};  // what the formula made of that: sorted, and over signals

    // Runs the solver on the piece, and fills in how that went.
    PqeResult solve(std::uint64_t mostSteps, Budget& budget);
};

} // namespace cutscope

#pragma once

#include "engine/logic/sat_solver.h"
#include "engine/pqe/pqe.h"

namespace cutscope {

struct SatByPqe {
    PqeProblem problem; // its targets are the clauses that all zeros falsify
    SatResult answer;   // a model has been checked against every clause
};

// Proposition 6 of Local Computing By Partial Quantifier Elimination: a formula is satisfiable exactly if the clauses
// that one assignment falsifies are redundant. That gives no model, so one SAT call then rebuilds it.
SatByPqe solveByPqe(const Cnf& formula, PqeSolver solver, Budget& budget);

} // namespace cutscope

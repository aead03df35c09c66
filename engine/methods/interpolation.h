#pragma once

#include "engine/logic/sat_solver.h"
#include "engine/pqe/pqe.h"

namespace cutscope {

// A solution's clauses follow from the whole formula, and even the empty clause may be one. This solves the problem
// with clauses that `premise` implies alone. The premise must hold the targets, and fix all that they say of the free
// variables. Its outcome is Solved or Incomplete.
PqeResult takeOutFrom(const Cnf& premise, const PqeProblem& problem, PqeSolver solver, Budget& budget);

struct Interpolation {
    PqeProblem problem; // take A out, with the shared variables free
    // A implies it. If `isWhole`, it excludes every shared assignment that B allows and A does not.
    Cnf interpolant;
    bool isWhole = false;
    // Where A ∧ B is satisfiable: values of B's variables that satisfy B and extend to A.
    std::optional<std::vector<Literal>> counterexample;
};

// Equivalence Checking By Logic Relaxation, §9.2.
Interpolation interpolate(const Cnf& a, const Cnf& b, PqeSolver solver, Budget& budget);

} // namespace cutscope

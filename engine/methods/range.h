#pragma once

#include "engine/pqe/pqe.h"
#include "engine/relaxation/cut_problem.h"

namespace cutscope {

// The range of a circuit is the set of its outputs' values (Equivalence Checking and Simulation By Computing Range
// Reduction). Here and in the other methods, one circuit comes as a pair with no right side.

// Definition 3: a clause is noisy if it is false on some output that the circuit never gave anyway.
enum class Noise { Free, Noisy, Untested };

struct RangeReduction {
    CutProblem problem;
    bool isWhole = false;
    Cnf clauses; // over the outputs' signals
    std::vector<Noise> noise;
};

// Which outputs disappear when the inputs must satisfy these clauses.
RangeReduction reduceRange(const CircuitPair& circuit, const Cnf& allowed, PqeSolver solver, Budget& budget);

enum class RangeCell { Never, Removed, Kept };

// For each value of a few outputs, the first being the lowest bit. Empty if the budget ends.
std::vector<RangeCell> rangeGrid(const CircuitPair& circuit, const Cnf& allowed, Budget& budget);

} // namespace cutscope

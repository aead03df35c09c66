#pragma once

#include "engine/pqe/pqe.h"
#include "engine/sequential/unrolling.h"

namespace cutscope {

struct DiameterResult {
    bool isKnown = false;
    // Entry i is a state that takes i + 1 steps to reach and no fewer, as literals of the latches. So their number is
    // the diameter, or a bound below it.
    std::vector<std::vector<Literal>> deepStates;
    // With a check of safety: a shortest run in whose last step an output is 1.
    std::optional<Trace> counterexample;
};

// The fewest steps within which every reachable state is reached (Partial Quantifier Elimination By Certificate
// Clauses, §4.3). With no counterexample up to that depth, no output is ever 1.
DiameterResult findDiameter(const Circuit& circuit, bool checksSafety, PqeSolver solver, Budget& budget);

// Its target is redundant exactly if `known.size() + 1` steps reach no state that fewer do not. The latches of the last
// frame are its first variables.
PqeProblem diameterProblem(const Circuit& circuit, std::span<const std::vector<Literal>> known);

} // namespace cutscope

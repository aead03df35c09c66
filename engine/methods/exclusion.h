#pragma once

#include "engine/pqe/pqe.h"
#include "engine/relaxation/cut_problem.h"

namespace cutscope {

// Fig. 5 of Equivalence Checking and Simulation By Computing Range Reduction, or Fig. 6 or 7.
enum class ExclusionVariant { Basic, Sat, Simulate };

enum class Safety { Safe, Unsafe, Undecided };

// The inputs that falsify the clause were dropped, since that takes nothing from the range.
struct Exclusion {
    Clause clause;
    std::vector<SignalId> window; // the gates that showed it; empty if it took the whole circuit
    double excludedShare = 0;     // of all inputs, with the exclusions before it
};

struct ExclusionResult {
    Safety safety = Safety::Undecided;
    std::vector<Exclusion> exclusions;
    std::vector<bool> counterexample; // replayed on the gates as read
    std::string ending;               // what gave the answer
};

// Whether any output is ever 1. The observer is called after each exclusion.
ExclusionResult simulateByExclusion(const CircuitPair& circuit, ExclusionVariant variant, PqeSolver solver,
                                    Budget& budget, const std::function<void(const ExclusionResult&)>& observer = {});

// The problem that justified the last of these exclusions.
CutProblem exclusionProblem(const CircuitPair& circuit, std::span<const Exclusion> exclusions);

} // namespace cutscope

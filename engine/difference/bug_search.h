#pragma once

#include "engine/difference/counterexamples.h"

namespace cutscope {

struct BugSearch {
    // Different with a replayed counterexample, Equivalent if the search proved that there is none, else Undecided.
    Verdict verdict = Verdict::Undecided;
    Input counterexample;
    double searchSeconds = 0;
    double extensionSeconds = 0; // β: from the cut assignment to inputs
    // β: cut assignments that led to a difference, and that no input gives. A formula that is not exact allows such.
    std::size_t spurious = 0;
};

// §7.3 of Equivalence Checking By Logic Relaxation. α: equal inputs, both circuits, and a difference at an output.
BugSearch searchFromInputs(const CircuitPair& pair, Budget& budget);
// β: the cut's formula in place of the equal inputs.
BugSearch searchFromCut(const CircuitPair& pair, const CheckResult& result, CutIndex cut, Budget& budget);

} // namespace cutscope

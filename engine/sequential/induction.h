#pragma once

#include "engine/sequential/classes.h"
#include "engine/sequential/unrolling.h"
#include "engine/sweep/prover.h"

namespace cutscope {

struct EdgePair {
    Edge first;
    Edge second;
};

struct HardComparison {
    std::vector<bool> areEqual; // by pair: proved
    PartialInput input;         // on which some pair differs; empty if none was found
};
// A whole equivalence checker, for the pairs that a short SAT call leaves open.
using HardProver = std::function<HardComparison(const Aig&, std::span<const EdgePair>, Budget&)>;

struct Induction {
    bool hasEnded = false;   // the classes that are left are proved; else the budget ended, or a bug was found
    bool gaveUpSome = false; // for the effort that they took
    std::optional<Trace> bug;
    // It starts in a state that met the guesses of that time, and ends in a cycle in which an output differs.
    std::optional<Trace> brokenStep;
};

// Gives guesses up until the rest hold in the first `depth` cycles after the reset, and in any cycle that follows so
// many in which they hold. `hardSteps` is what one call of the hard prover may take.
Induction induce(const Product& product, Classes& classes, std::size_t depth, const HardProver& prover,
                 std::uint64_t hardSteps, Budget& budget);

} // namespace cutscope

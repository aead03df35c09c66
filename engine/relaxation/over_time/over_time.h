#pragma once

#include "engine/relaxation/check.h"
#include "engine/sequential/relation_search.h"

namespace cutscope {

// By cycle: a value for each of the pair's inputs, and so for its registers too.
using Run = std::vector<std::vector<bool>>;

// What a check over time adds to its result.
struct OverTime {
    std::size_t depth = 1;         // of the induction
    std::size_t cyclesChecked = 0; // after the reset: in so many, no output differs
    Run run = {};                  // from the start, to the first cycle in which an output differs
    // From a state that met the guesses and may be unreachable, to a cycle in which an output differs.
    Run brokenStep = {};
    std::vector<ClaimOutcome> claims = {};                 // beside CheckOptions::relations
    std::shared_ptr<const RelationSearchState> proof = {}; // of an equivalent pair
};

// The check of a pair that has a machine. Throws InputError if no run meets its constraints.
CheckResult checkOverTime(const CircuitPair& pair, const CheckOptions& options, Budget& budget,
                          const CheckObserver& observer);

// Of a different pair: its run, or its one counterexample.
inline Run inputsByCycle(const CheckResult& result) {
    return result.overTime ? result.overTime->run : Run{result.counterexample};
}

// "is proved, and used"
std::string_view claimOutcomeText(ClaimOutcome outcome);

} // namespace cutscope

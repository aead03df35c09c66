#pragma once

#include "engine/difference/divergence.h"
#include "engine/difference/repair/changes.h"

namespace cutscope {

// A statement whose change would repair every counterexample tried, by itself or with a partner's.
struct Suspect {
    SignalId gate = 0;
    // Where no one gate of the statement will do: its results, which change together. `gate` is among them.
    std::vector<SignalId> word = {};
    // A change to `gate`, or to all of the word, that fits all simulated inputs, in words; empty if none was found.
    std::string change = {};
    ChangeKind kind = ChangeKind::Table;
    // Changing this statement alone is proved to make the circuits equivalent: by `change`, if there is one.
    bool proved = false;
    // Of two faults: `change` and the one at this gate are proved to be a repair together.
    SignalId partner = 0;
    // Under 100 where nothing was found that repairs all: the share of the counterexamples that `change` repairs.
    int percent = 100;
    bool leaks = false; // all that is known is that adders were not shown to keep their sum here
};

struct Suspects {
    std::vector<Suspect> ranked; // the likeliest first, one for each statement
    std::size_t counterexamplesTried = 0;
};

// Statements of either circuit, since either may be the wrong one. The leading ones are proved or refuted within
// `proofSteps`. The divergence, if there is one, is a hint.
Suspects findSuspects(const CircuitPair& pair, const CheckResult& result, std::span<const Input> counterexamples,
                      const std::optional<Divergence>& divergence, std::uint64_t proofSteps, Budget& budget);

// "OR in place of AND", "a change to its 32 results"
std::string suspectChange(const CircuitPair& pair, const Suspect& suspect);
// The same, and whether that is proved to be a repair.
std::string describeSuspect(const CircuitPair& pair, const Suspect& suspect);

} // namespace cutscope

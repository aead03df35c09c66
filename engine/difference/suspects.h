#pragma once

#include "engine/difference/counterexamples.h"

namespace cutscope {

// A gate whose other value would repair every counterexample tried. It is a candidate, not a proved cause.
struct Suspect {
    SignalId gate = 0;
    // Some function of its own fan-ins repairs them and spoils no simulated input on which the circuits agree.
    bool fitsItsFanins = false;
    // A plain gate that is such a function.
    std::optional<GateOp> replacement;
    // It has no equal in the other circuit, though each of its fan-ins has.
    bool isWhereTheyPart = false;
};

struct Suspects {
    std::vector<Suspect> ranked; // the likeliest first; empty if no one gate repairs all
    std::size_t counterexamplesTried = 0;
};

// Gates of either circuit, since either may be the wrong one. It looks for more counterexamples by itself.
Suspects findSuspects(const CircuitPair& pair, std::span<const Input> counterexamples, Budget& budget);

// "an OR here would repair all", "no function of its fan-ins alone repairs all"
std::string describeSuspect(const Suspect& suspect);

} // namespace cutscope

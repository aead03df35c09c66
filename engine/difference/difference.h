#pragma once

#include "engine/difference/divergence.h"
#include "engine/difference/suspects.h"

namespace cutscope {

// All that is said about one counterexample.
struct Difference {
    Input input;
    std::vector<std::size_t> outputs; // that differ
    ForcingSet forcing;
    std::optional<Divergence> divergence;
    Suspects suspects;
};

// Takes a bounded number of steps. `others` are counterexamples found before, which the suspects must repair too.
Difference analyzeDifference(const CircuitPair& pair, const CheckResult& result, const Input& counterexample,
                             std::span<const Input> others, Budget& budget);

// The inputs that matter, the outputs that differ, the first divergence and the suspects, a few lines in all.
std::string differenceText(const CircuitPair& pair, const Difference& difference);

} // namespace cutscope

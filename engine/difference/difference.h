#pragma once

#include "engine/difference/slice/first_slice.h"

namespace cutscope {

// All that is said about one counterexample.
struct Difference {
    Input input;
    std::vector<std::size_t> outputs; // that differ
    ForcingSet forcing;
    std::optional<Divergence> divergence;
    Suspects suspects;
    Slice slice;
    // The counterexamples that simulation found beside the known ones, and by input the value that all have, if one.
    std::vector<Input> more;
    std::vector<std::optional<bool>> common;
};

// Takes a bounded number of steps. `others` are counterexamples found before, which the suspects must repair too.
Difference analyzeDifference(const CircuitPair& pair, const CheckResult& result, const Input& counterexample,
                             std::span<const Input> others, Budget& budget);

// Whether a suspect for the result's counterexample is one of these signals, or lies below one.
bool differsAtOrBelow(const CircuitPair& pair, const CheckResult& result, std::span<const SignalId> roots,
                      Budget& budget);

// The inputs that matter, the outputs that differ, the first divergence and the suspects, a few lines in all.
std::string differenceText(const CircuitPair& pair, const Difference& difference);

} // namespace cutscope

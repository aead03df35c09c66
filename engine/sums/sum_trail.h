#pragma once

#include "engine/sums/elimination.h"

namespace cutscope {

// A proved sum of two words, and the steps that took it down to nothing, in terms of signals.
struct SumTrail {
    // Of a signal, or of the constant 1 for 0. An id past the signals stands for a product, or for a node that no
    // signal has.
    using Terms = std::vector<std::pair<SignalId, mpz_class>>;
    struct Step {
        Terms identity;
        std::vector<SignalId> heads; // they give way to the rest
    };

    std::size_t bits = 0;
    Terms top = {};
    std::vector<Step> steps = {};
    SignalId endId = 0;
};

SumTrail trailOf(const CircuitPair& pair, const SumGraph& graph, const TwinWord& word, std::span<const SumStep> steps);

} // namespace cutscope

#pragma once

#include "engine/formats/pairing/correspondence.h"

namespace cutscope {

// How the registers that reach an output move in one cycle: the inputs change while the clocks are low, the outputs are
// compared, and the clocks rise and fall.
struct Cycle {
    std::array<std::vector<std::size_t>, 2> latches; // by side
    std::vector<std::string> clocks = {};
    bool hasBothEdges = false;
    std::vector<std::string> assumptions = {};
    std::string obstacle = {}; // why no such cycle describes them, if none does
};

Cycle cycleOf(const Correspondence& parts);

// The circuit with gates added, so that each of those latches has its value one whole cycle later as `next`.
Circuit withWholeCycle(Circuit circuit, std::span<const std::size_t> latches, const Cycle& cycle);

} // namespace cutscope

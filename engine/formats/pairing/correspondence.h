#pragma once

#include "engine/formats/pairing/latch_matching.h"

#include <array>

namespace cutscope {

// A value that both circuits get, with each one's own signal id; 0 for a side that lacks it.
struct SharedInput {
    PortPair port;
    std::optional<bool> tie = {};
};

struct ComparedPorts {
    std::string name;
    Port left;
    Port right;
};

// What belongs together in two circuits, before they are joined.
struct Correspondence {
    const Circuit& left;
    const Circuit& right;
    std::vector<SharedInput> inputs = {}; // with the outputs of black boxes
    std::vector<ComparedPorts> outputs = {};
    std::vector<LatchMatch> latches = {};
    std::vector<bool> isCompared = {}; // by pair of latches
    std::array<std::vector<std::size_t>, 2> loneLatches =
        {}; // by side: with no partner, though something compared reads them

    const Circuit& on(Side side) const { return side == Side::Left ? left : right; }
};

// Finds which latches hold their partner's inverse, where the names say otherwise. Any choice gives a sound proof, so
// this only saves a false difference.
void settlePolarity(Correspondence& parts);

// Both circuits in one netlist, with an output for all that must agree. `pair` comes with its texts.
// `overTime` ends each message about what only a proof over time could settle.
CircuitPair joinCircuits(const Correspondence& parts, LatchMode mode, const std::string& overTime, CircuitPair pair);

} // namespace cutscope

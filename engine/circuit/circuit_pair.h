#pragma once

#include "engine/circuit/netlist.h"

namespace cutscope {

// Left is the papers' N′, right their N″.
enum class Side : std::uint8_t { Left, Right };

constexpr Side opposite(Side side) {
    return side == Side::Left ? Side::Right : Side::Left;
}

// Two ports that correspond. One half of an input is 0 when only the other circuit has it.
struct PortPair {
    std::string name;
    SignalId left = 0;
    SignalId right = 0;

    SignalId on(Side side) const { return side == Side::Left ? left : right; }
};

// Both circuits in one netlist, the left one's signals first, with latches cut into inputs and outputs.
// Each Input signal is in exactly one entry of `inputs`, and each gate reaches an output.
struct CircuitPair {
    Netlist netlist;
    SignalId firstRight = 1;
    std::vector<PortPair> inputs;
    std::vector<PortPair> outputs;
    std::string leftSource;
    std::string rightSource;
    std::vector<std::string> notices;

    // The methods on one circuit hold it as a pair with no right side.
    bool isAlone() const { return firstRight == netlist.endId(); }
    Side side(SignalId signal) const { return signal < firstRight ? Side::Left : Side::Right; }
    SignalId beginId(Side side) const { return side == Side::Left ? 1 : firstRight; }
    SignalId endId(Side side) const { return side == Side::Left ? firstRight : netlist.endId(); }
};

} // namespace cutscope

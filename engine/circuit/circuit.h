#pragma once

#include "engine/circuit/netlist.h"

namespace cutscope {

struct Port {
    std::string name;
    SignalId signal = 0;
};

enum class Reset { Zero, One, Unknown };

// `state` is an Input signal of the netlist that is not among the circuit's inputs.
struct Latch {
    std::string name;
    SignalId state = 0;
    SignalId next = 0;
    Reset reset = Reset::Zero;
};

// One circuit as read. Every gate reaches an output or a latch; an input need not.
struct Circuit {
    std::string source; // the file's path as the user gave it
    Netlist netlist;
    std::vector<Port> inputs;
    std::vector<Port> outputs;
    std::vector<Latch> latches;
    std::size_t badStateCount = 0; // so many of the last outputs are AIGER's bad-state properties
    bool hasNames = true;          // false when the reader made all port names up
    std::vector<std::string> notices;
    // All latches are taken to move together. This is the edge on which they do, if the file names one.
    std::string clock = {};
    bool hasOneClock = true;
};

} // namespace cutscope

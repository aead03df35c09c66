#pragma once

#include "engine/circuit/netlist.h"

#include <unordered_map>

namespace cutscope {

// With no name it is the constant 0, or negated 1.
struct NamedPin {
    std::string name;
    bool negated = false;

    auto operator<=>(const NamedPin&) const = default; // NOLINT(modernize-use-nullptr): false report
};

// A gate as a file has it, apart from any netlist.
struct NamedGate {
    std::string name;
    GateOp op = GateOp::Buf;
    std::vector<NamedPin> pins;
    Cover cover = {};
    Origin origin = {};
};

// What a file holds beside the gates that reach an output. Each list stops at a limit.
struct Leftovers {
    // Fan-ins first. After a wrong wire, the gate that it should have come from is often among them.
    std::vector<NamedGate> unread;
    // Further names of signals, such as the ports of instances.
    std::vector<std::pair<std::string, NamedPin>> aliases;
};

NamedGate namedGate(const Netlist& netlist, SignalId signal);

using SignalsByName = std::unordered_map<std::string, SignalId>;
SignalsByName signalsByName(const Netlist& netlist, SignalId begin, SignalId end);

// Adds, to the netlist and to `names`, each gate whose name is new and whose pins all name signals.
void appendGates(Netlist& netlist, SignalsByName& names, std::span<const NamedGate> gates);

} // namespace cutscope

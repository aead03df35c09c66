#include "engine/circuit/named_gate.h"

#include <algorithm>

namespace cutscope {

NamedGate namedGate(const Netlist& netlist, SignalId signal) {
    const GateOp op = netlist.op(signal);
    NamedGate gate{std::string(netlist.name(signal)),
                   op,
                   {},
                   op == GateOp::Cover ? netlist.cover(signal) : Cover(),
                   netlist.origin(signal)};
    for (const Literal fanin : netlist.fanins(signal)) {
        gate.pins.push_back({std::string(netlist.name(fanin.variable())), fanin.negated()});
    }
    return gate;
}

SignalsByName signalsByName(const Netlist& netlist, SignalId begin, SignalId end) {
    SignalsByName names(end - begin);
    for (SignalId signal = begin; signal < end; ++signal) {
        names.emplace(netlist.name(signal), signal);
    }
    return names;
}

void appendGates(Netlist& netlist, SignalsByName& names, std::span<const NamedGate> gates) {
    for (const NamedGate& gate : gates) {
        std::vector<Literal> fanins;
        for (const NamedPin& pin : gate.pins) {
            if (const auto known = names.find(pin.name); known != names.end()) {
                fanins.emplace_back(known->second, pin.negated);
            }
        }
        if (fanins.size() == gate.pins.size() && names.emplace(gate.name, netlist.endId()).second) {
            netlist.setOrigin(gate.op == GateOp::Cover ? netlist.addCover(gate.name, fanins, gate.cover)
                                                       : netlist.addGate(gate.name, gate.op, fanins),
                              gate.origin);
        }
    }
}

} // namespace cutscope

#include "engine/circuit/circuit.h"

#include "engine/circuit/lowering.h"

#include <algorithm>

namespace cutscope {

namespace {

// Replaces each signal that the circuit refers to, other than in its gates, by what `mapped` gives for it.
template <typename Mapped>
void mapSignals(Circuit& circuit, const Mapped& mapped) {
    const auto mapLiteral = [&](Literal& literal) { literal = Literal(mapped(literal.variable()), literal.negated()); };
    const auto mapPorts = [&](std::vector<Port>& ports) {
        for (Port& port : ports) {
            port.signal = mapped(port.signal);
            mapLiteral(port.undefined);
            mapLiteral(port.floating);
        }
    };
    mapPorts(circuit.inputs);
    mapPorts(circuit.outputs);
    for (BlackBox& box : circuit.boxes) {
        mapPorts(box.inputs);
        mapPorts(box.outputs);
    }
    for (Latch& latch : circuit.latches) {
        latch.renumber(mapped);
    }
    std::ranges::for_each(circuit.constraints, mapLiteral);
}

} // namespace

bool hasOneClock(const Circuit& circuit) {
    return circuit.latches.empty() || [&](const Latch& first) {
        const auto isTheClock = [&](const Port& input) { return input.signal == first.clock.variable(); };
        const auto isAlike = [&](const Latch& each) {
            return each.trigger == first.trigger && each.clock == first.clock;
        };
        return (first.trigger == Trigger::Step || std::ranges::any_of(circuit.inputs, isTheClock)) &&
               std::ranges::all_of(circuit.latches, isAlike);
    }(circuit.latches[0]);
}

void replaceNetlist(Circuit& circuit, Netlist netlist, std::span<const SignalId> newId) {
    circuit.netlist = std::move(netlist);
    mapSignals(circuit, [&](SignalId signal) { return newId[signal]; });
}

void dropUnreadGates(Circuit& circuit, std::span<const std::string> newNames) {
    std::vector<SignalId> roots;
    mapSignals(circuit, [&](SignalId signal) { return roots.emplace_back(signal); });
    const std::vector<SignalId> cone = coneOf(circuit.netlist, roots);
    if (cone.size() + 1 == circuit.netlist.endId() && newNames.empty()) {
        return;
    }
    Netlist kept;
    std::vector<SignalId> newId(circuit.netlist.endId());
    for (const SignalId signal : cone) {
        const bool isRenamed = signal < newNames.size() && !newNames[signal].empty();
        newId[signal] =
            kept.addMapped(circuit.netlist, signal, isRenamed ? newNames[signal] : circuit.netlist.name(signal), newId);
    }
    replaceNetlist(circuit, std::move(kept), newId);
}

} // namespace cutscope

#include "engine/relaxation/bufferized_pair.h"

#include "engine/formats/input_limits.h"

#include <stdexcept>

namespace cutscope {

Circuit bufferizedCircuit(const CircuitPair& pair, const Cuts& cuts) {
    const Netlist& netlist = pair.netlist;
    std::size_t size = 0;
    for (const CutSpan span : cuts.spans) {
        size += static_cast<std::size_t>(span.last - span.first + 1);
    }
    if (size > maxSignals) {
        throw std::length_error("the bufferized pair has more than 20 million signals, which is the limit");
    }
    Circuit circuit;
    std::vector<SignalId> firstCopy(netlist.endId());
    const auto copyOn = [&](SignalId signal, CutIndex cut) { return firstCopy[signal] + (cut - cuts.level(signal)); };
    const auto prefixed = [&](SignalId signal, std::string_view name) {
        return (pair.side(signal) == Side::Left ? "left/" : "right/") + std::string(name);
    };
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        std::vector<Literal> fanins;
        for (const Literal fanin : netlist.fanins(signal)) {
            fanins.emplace_back(copyOn(fanin.variable(), cuts.level(signal) - 1), fanin.negated());
        }
        const std::string name = prefixed(signal, netlist.name(signal));
        firstCopy[signal] = circuit.netlist.addCopy(netlist, signal, name, fanins);
        for (CutIndex cut = cuts.level(signal) + 1; cut <= cuts.spans[signal].last; ++cut) {
            circuit.netlist.addGate(name + "@" + std::to_string(cut), GateOp::Buf,
                                    std::array{Literal(copyOn(signal, cut - 1))});
        }
    }
    for (const Side side : {Side::Left, Side::Right}) {
        const auto portAt = [&](SignalId copy) { return Port{std::string(circuit.netlist.name(copy)), copy}; };
        for (const PortPair& input : pair.inputs) {
            if (input.on(side) != 0) {
                circuit.inputs.push_back(portAt(firstCopy[input.on(side)]));
            }
        }
        for (const PortPair& output : pair.outputs) {
            circuit.outputs.push_back(portAt(copyOn(output.on(side), cuts.count - 1)));
        }
    }
    return circuit;
}

} // namespace cutscope

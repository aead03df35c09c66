#include "engine/relaxation/bufferized_pair.h"

#include "engine/formats/input_limits.h"

#include <stdexcept>

namespace cutscope {

void writeBufferized(const CircuitPair& pair, const Cuts& cuts, WrittenFormat format, const TextSink& sink) {
    const Netlist& netlist = pair.netlist;
    std::size_t size = 0;
    for (const CutSpan span : cuts.spans) {
        size += static_cast<std::size_t>(span.last - span.first + 1);
    }
    if (size > maxSignals) {
        throw std::length_error("the bufferized pair has more than 20 million signals, which is the limit");
    }
    Circuit circuit;
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        const std::string name =
            (pair.side(signal) == Side::Left ? "left/" : "right/") + std::string(netlist.name(signal));
        circuit.netlist.addCopy(netlist, signal, name, netlist.fanins(signal));
    }
    const auto portOn = [&](SignalId signal, CutIndex cut) {
        const std::string name(circuit.netlist.name(signal));
        return Port{cut == cuts.level(signal) ? name : name + "@" + std::to_string(cut), signal};
    };
    for (const Side side : {Side::Left, Side::Right}) {
        for (const PortPair& input : pair.inputs) {
            if (input.on(side) != 0) {
                circuit.inputs.push_back(portOn(input.on(side), 0));
            }
        }
        for (const PortPair& output : pair.outputs) {
            circuit.outputs.push_back(portOn(output.on(side), cuts.count - 1));
        }
    }
    writeCircuit(circuit, cuts.spans, format, sink);
}

} // namespace cutscope

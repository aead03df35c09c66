#include "engine/formats/writers/flat_circuit.h"

#include "engine/circuit/register_gates.h"

#include <algorithm>

namespace cutscope {

// Ports and latches choose their names first.
FlatCircuit::FlatCircuit(const Circuit& circuit, std::string_view forbiddenCharacters)
    : forbidden(forbiddenCharacters), nets(circuit.netlist.endId()) {
    const Netlist& netlist = circuit.netlist;
    for (const Port& input : circuit.inputs) {
        inputs.push_back(nets[input.signal] = freshName(input.name));
    }
    for (const Latch& latch : circuit.latches) {
        nets[latch.state] = freshName(latch.name);
    }
    // A reader of the file puts the asynchronous pins behind a register again.
    std::vector<bool> isImplied(netlist.endId());
    const SignalsByName byName = circuit.latches.empty() ? SignalsByName() : signalsByName(netlist, 1, netlist.endId());
    for (const auto& [name, signal] : byName) {
        if (const auto state = byName.find(std::string(netName(name))); showsRegister(name) && state != byName.end()) {
            nets[signal] = nets[state->second];
            isImplied[signal] = !nets[signal].empty();
        }
    }
    for (const Port& output : circuit.outputs) {
        std::string& net = nets[output.signal];
        outputs.push_back(net == output.name ? net : freshName(output.name));
        net = net.empty() && output.name == netlist.name(output.signal) ? outputs.back() : net;
    }
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        nets[signal] = nets[signal].empty() ? freshName(std::string(netlist.name(signal))) : nets[signal];
        if (netlist.op(signal) != GateOp::Input && !isImplied[signal]) {
            NamedGate& gate = gates.emplace_back(namedGate(netlist, signal));
            gate.name = nets[signal];
            for (std::size_t pin = 0; pin < gate.pins.size(); ++pin) {
                gate.pins[pin].name = nets[netlist.fanins(signal)[pin].variable()];
            }
        }
    }
    for (std::size_t index = 0; index < outputs.size(); ++index) {
        if (const std::string& net = nets[circuit.outputs[index].signal]; net != outputs[index]) {
            gates.push_back({outputs[index], GateOp::Buf, {{net}}});
        }
    }
}

std::string FlatCircuit::freshName(const std::string& name) {
    std::string net = name.empty() ? "n" : name;
    std::ranges::replace_if(
        net,
        [this](char c) { return static_cast<unsigned char>(c) <= ' ' || forbidden.find(c) != std::string_view::npos; },
        '_');
    net = names.unusedName(std::move(net));
    names.intern(net);
    return net;
}

} // namespace cutscope

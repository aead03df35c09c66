#include "engine/formats/circuit_writers.h"
#include "engine/formats/name_table.h"
#include "engine/support/text.h"

#include <algorithm>

namespace cutscope {

namespace {

class BlifWriter {
public:
    BlifWriter(const Circuit& circuit, std::span<const CutSpan> spans, const TextSink& sink)
        : m_circuit(circuit), m_spans(spans), m_sink(sink), m_nets(circuit.netlist.endId()) {}

    void write() {
        const Netlist& netlist = m_circuit.netlist;
        // Ports choose their names first.
        m_text = ".model top\n.inputs";
        for (const Port& input : m_circuit.inputs) {
            m_text += " " + (m_nets[input.signal] = newNet(input.name));
        }
        m_text += "\n.outputs";
        std::vector<std::pair<SignalId, std::string>> buffers;
        for (const Port& output : m_circuit.outputs) {
            std::string& net = m_nets[output.signal];
            if (net.empty() && (output.name == netlist.name(output.signal) || !m_spans.empty())) {
                net = newNet(netlist.name(output.signal));
            }
            m_text += " " + (!m_spans.empty()     ? netOn(output.signal, m_spans[output.signal].last)
                             : net == output.name ? net
                                                  : buffers.emplace_back(output.signal, newNet(output.name)).second);
        }
        m_text += "\n";
        for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
            if (m_nets[signal].empty()) {
                m_nets[signal] = newNet(netlist.name(signal));
            }
            addGate(signal);
            for (CutIndex cut = spanOf(signal).first; cut < spanOf(signal).last; ++cut) {
                m_text.append(".names ").append(netOn(signal, cut)).append(" ").append(netOn(signal, cut + 1)) +=
                    "\n1 1\n";
            }
            m_sink(m_text);
            m_text.clear();
        }
        for (const Latch& latch : m_circuit.latches) {
            const char* reset = latch.reset == Reset::Zero ? " 0\n" : latch.reset == Reset::One ? " 1\n" : " 3\n";
            m_text += ".latch " + m_nets[latch.next] + " " + m_nets[latch.state] + reset;
        }
        for (const auto& [signal, net] : buffers) {
            addTable({{m_nets[signal], false}}, net, {{"1"}, true});
        }
        m_sink(m_text + ".end\n");
    }

private:
    using Pins = std::vector<std::pair<std::string, bool>>;

    CutSpan spanOf(SignalId signal) const { return m_spans.empty() ? CutSpan() : m_spans[signal]; }

    std::string netOn(SignalId signal, CutIndex cut) const {
        return cut <= spanOf(signal).first ? m_nets[signal] : m_nets[signal] + "@" + std::to_string(cut);
    }

    std::string newNet(std::string_view name) {
        std::string net(name.empty() ? "n" : name);
        std::ranges::replace_if(
            net, [](char c) { return isSpace(c) || c == '#' || c == '\\' || c == '\0'; }, '_');
        // The names that end so are the buffers'.
        if (const std::size_t at = net.find_last_not_of("0123456789");
            !m_spans.empty() && at < net.size() && net[at] == '@') {
            net[at] = '_';
        }
        net = m_names.unusedName(std::move(net));
        m_names.intern(net);
        return net;
    }

    void addTable(const Pins& pins, const std::string& net, const Cover& cover) {
        m_text += ".names";
        for (const auto& pin : pins) {
            m_text += " " + pin.first;
        }
        m_text += " " + net + "\n";
        for (std::string cube : cover.cubes) {
            for (std::size_t pin = 0; pin < pins.size(); ++pin) {
                cube[pin] = cube[pin] == '-' ? '-' : (cube[pin] == '1') != pins[pin].second ? '1' : '0';
            }
            m_text += cube + (pins.empty() ? "" : " ") + (cover.value ? "1\n" : "0\n");
        }
        if (cover.cubes.empty() && !cover.value) {
            m_text += std::string(pins.size(), '-') + " 1\n";
        }
    }

    // A table of a parity doubles with each fan-in, so a wide one becomes a chain.
    void addParity(const Pins& pins, const std::string& net, bool value) {
        auto sum = pins[0];
        for (std::size_t pin = 1; pin + 1 < pins.size(); ++pin) {
            const std::string next = newNet(net + "$" + std::to_string(pin));
            addTable({sum, pins[pin]}, next, {{"01", "10"}, true});
            sum = {next, false};
        }
        if (pins.size() == 1) {
            addTable(pins, net, {{"1"}, value});
        } else {
            addTable({sum, pins.back()}, net, {{"01", "10"}, value});
        }
    }

    void addGate(SignalId gate) {
        const Netlist& netlist = m_circuit.netlist;
        Pins pins;
        for (const Literal fanin : netlist.fanins(gate)) {
            pins.emplace_back(netOn(fanin.variable(), spanOf(gate).first - 1), fanin.negated());
        }
        const GateOp op = netlist.op(gate);
        if (op == GateOp::Xor || op == GateOp::Xnor) {
            addParity(pins, m_nets[gate], op == GateOp::Xor);
        } else if (op == GateOp::Cover || op == GateOp::Mux) {
            addTable(pins, m_nets[gate], op == GateOp::Mux ? Cover{{"11-", "0-1"}, true} : netlist.cover(gate));
        } else if (op == GateOp::Const0) {
            addTable(pins, m_nets[gate], {});
        } else if (op != GateOp::Input) {
            const std::string cube(pins.size(), op == GateOp::Or || op == GateOp::Nor || op == GateOp::Not ? '0' : '1');
            addTable(pins, m_nets[gate], {{cube}, op != GateOp::Nand && op != GateOp::Or});
        }
    }

    const Circuit& m_circuit;
    std::span<const CutSpan> m_spans;
    const TextSink& m_sink;
    NameTable m_names;
    std::vector<std::string> m_nets; // by signal
    std::string m_text;
};

} // namespace

void writeBlif(const Circuit& circuit, std::span<const CutSpan> spans, const TextSink& sink) {
    BlifWriter(circuit, spans, sink).write();
}

} // namespace cutscope

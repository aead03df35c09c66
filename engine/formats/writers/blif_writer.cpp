#include "engine/formats/name_table.h"
#include "engine/formats/writers/circuit_writers.h"
#include "engine/formats/writers/statements.h"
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
        m_text = ".model " + m_circuit.name + "\n.inputs";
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
            m_text += blifStatement({net, GateOp::Buf, {{m_nets[signal]}}}, {});
        }
        m_sink(m_text + ".end\n");
    }

private:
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

    void addGate(SignalId signal) {
        const Netlist& netlist = m_circuit.netlist;
        NamedGate gate{m_nets[signal],
                       netlist.op(signal),
                       {},
                       netlist.op(signal) == GateOp::Cover ? netlist.cover(signal) : Cover()};
        for (const Literal fanin : netlist.fanins(signal)) {
            gate.pins.push_back({netOn(fanin.variable(), spanOf(signal).first - 1), fanin.negated()});
        }
        if (gate.op != GateOp::Input) {
            m_text += blifStatement(gate, [this](const std::string& name) { return newNet(name); });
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

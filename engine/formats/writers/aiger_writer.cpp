#include "engine/circuit/aig.h"
#include "engine/circuit/gate_function.h"
#include "engine/formats/writers/circuit_writers.h"

#include <algorithm>
#include <deque>

namespace cutscope {

namespace {

// Unlike an Aig it shares nothing, so each of the circuit's gates keeps AND gates of its own.
struct AndList {
    NodeId firstGate = 1;
    std::deque<std::pair<Edge, Edge>> gates; // the larger fan-in first

    static Edge constant(bool value) { return Edge::constant(value); }
    static Edge negation(Edge a) { return ~a; }
    Edge add(Edge a, Edge b) {
        gates.emplace_back(std::max(a, b), std::min(a, b));
        return Edge(firstGate + static_cast<NodeId>(gates.size()) - 1);
    }
    Edge conjunction(Edge a, Edge b) { return a == constant(true) ? b : add(a, b); }
    Edge parity(Edge a, Edge b) {
        if (a.isConstant()) {
            return b ^ a.negated();
        }
        const Edge both = add(a, b);
        return add(~both, ~add(~a, ~b));
    }
};

void appendDelta(std::string& text, std::uint32_t delta) {
    for (; delta >= 0x80; delta >>= 7) {
        text += static_cast<char>((delta & 0x7f) | 0x80);
    }
    text += static_cast<char>(delta);
}

template <typename Named>
void appendSymbols(std::string& text, char kind, const std::vector<Named>& ports) {
    for (std::size_t index = 0; index < ports.size(); ++index) {
        std::string name = ports[index].name;
        std::ranges::replace_if(
            name, [](char c) { return c == '\n' || c == '\r'; }, '_');
        text += kind + std::to_string(index) + " " + name + "\n";
    }
}

} // namespace

void writeAiger(const Circuit& circuit, std::span<const CutSpan> spans, bool isAscii, const TextSink& sink) {
    const Netlist& netlist = circuit.netlist;
    std::vector<Edge> edges(netlist.endId());
    std::vector<NodeId> firstBuffer(netlist.endId());
    const auto edgeOn = [&](SignalId signal, CutIndex cut) {
        const CutIndex buffers = spans.empty() ? 0 : cut - spans[signal].first;
        return buffers == 0 ? edges[signal] : Edge(firstBuffer[signal] + buffers - 1);
    };
    AndList ands;
    for (const Port& input : circuit.inputs) {
        edges[input.signal] = Edge(ands.firstGate++);
    }
    for (const Latch& latch : circuit.latches) {
        edges[latch.state] = Edge(ands.firstGate++);
    }
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        const std::span<const Literal> fanins = netlist.fanins(signal);
        const CutSpan span = spans.empty() ? CutSpan() : spans[signal];
        if (netlist.op(signal) != GateOp::Input) {
            const Edge value = gateFunction(netlist, signal, ands, [&](std::size_t pin) {
                return edgeOn(fanins[pin].variable(), span.first - 1) ^ fanins[pin].negated();
            });
            edges[signal] = fanins.size() == 1 ? ands.add(value, value) : value;
        }
        firstBuffer[signal] = ands.firstGate + static_cast<NodeId>(ands.gates.size());
        for (CutIndex cut = span.first; cut < span.last; ++cut) {
            ands.add(edgeOn(signal, cut), edgeOn(signal, cut));
        }
    }
    const auto code = [&](SignalId signal) { return std::to_string(edges[signal].code()); };
    std::string text = isAscii ? "aag" : "aig";
    for (const std::size_t count : {ands.firstGate - 1 + ands.gates.size(), circuit.inputs.size(),
                                    circuit.latches.size(), circuit.outputs.size(), ands.gates.size()}) {
        text += " " + std::to_string(count);
    }
    text += "\n";
    for (const Port& input : circuit.inputs) {
        text += isAscii ? code(input.signal) + "\n" : "";
    }
    for (const Latch& latch : circuit.latches) {
        text += (isAscii ? code(latch.state) + " " : "") + code(latch.next);
        text += latch.reset == Reset::Zero ? "\n" : latch.reset == Reset::One ? " 1\n" : " " + code(latch.state) + "\n";
    }
    for (const Port& output : circuit.outputs) {
        text += std::to_string(edgeOn(output.signal, spans.empty() ? 0 : spans[output.signal].last).code()) + "\n";
    }
    std::uint32_t gate = Edge(ands.firstGate).code();
    for (const auto& [larger, smaller] : ands.gates) {
        if (isAscii) {
            text += std::to_string(gate) + " " + std::to_string(larger.code()) + " " + std::to_string(smaller.code()) +
                    "\n";
        } else {
            appendDelta(text, gate - larger.code());
            appendDelta(text, larger.code() - smaller.code());
        }
        gate += 2;
        sink(text);
        text.clear();
    }
    if (circuit.hasNames) {
        appendSymbols(text, 'i', circuit.inputs);
        appendSymbols(text, 'l', circuit.latches);
        appendSymbols(text, 'o', circuit.outputs);
    }
    sink(text);
}

} // namespace cutscope

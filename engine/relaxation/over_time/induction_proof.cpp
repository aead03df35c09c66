#include "engine/relaxation/over_time/induction_proof.h"

#include "engine/circuit/lowering.h"

namespace cutscope {

InductionProof::InductionProof(const RelationSearchState& state)
    : m_graph(state.product.circuit.inputs.size() + state.product.circuit.latches.size()), m_depth(state.depth),
      m_resetCycles(state.product.resetCycles), m_resets(state.product.resets) {
    const Circuit& circuit = state.product.circuit;
    std::vector<Edge> edges(circuit.netlist.endId());
    const auto edgeOf = [&](Literal literal) { return edges[literal.variable()] ^ literal.negated(); };
    std::size_t input = 0;
    std::ranges::for_each(circuit.inputs, [&](const Port& port) { edges[port.signal] = Aig::input(input++); });
    std::ranges::for_each(circuit.latches, [&](const Latch& latch) { edges[latch.state] = Aig::input(input++); });
    for (SignalId signal = 1; signal < edges.size(); ++signal) {
        edges[signal] = circuit.netlist.op(signal) == GateOp::Input
                            ? edges[signal]
                            : lowerGate(circuit.netlist, signal, edges, m_graph);
    }
    std::ranges::transform(state.product.starts, std::back_inserter(m_starts), edgeOf);
    std::ranges::transform(circuit.latches, std::back_inserter(m_nexts),
                           [&](const Latch& latch) { return edges[latch.next]; });
    std::ranges::transform(state.product.differences, std::back_inserter(m_differences),
                           [&](SignalId gate) { return edges[gate]; });

    m_equals = identityMap(m_graph.endNode());
    const auto firstOf = [this](Edge edge) {
        while (through(m_equals, edge) != edge) {
            edge = through(m_equals, edge);
        }
        return edge;
    };
    for (const SignalId signal : state.proved.members()) {
        const auto [first, later] =
            std::minmax({firstOf(edges[signal]), firstOf(edgeOf(state.proved.equals()[signal]))});
        m_equals[later.variable()] = first ^ later.negated();
    }
    std::ranges::transform(m_equals, m_equals.begin(), firstOf);
}

std::string InductionProof::machineText() const {
    std::string text;
    const auto line = [&text](const std::string& word, std::initializer_list<std::size_t> numbers) {
        std::string all = word;
        std::ranges::for_each(numbers,
                              [&](std::size_t number) { all += (all.empty() ? "" : " ") + std::to_string(number); });
        text += all + '\n';
    };
    line("aag", {m_graph.endNode() - 1, m_resets.size(), m_nexts.size(), m_differences.size(),
                 m_graph.endNode() - m_graph.firstGate()});
    for (std::size_t input = 0; input < m_resets.size(); ++input) {
        line({}, {Aig::input(input).code()});
    }
    for (std::size_t latch = 0; latch < m_nexts.size(); ++latch) {
        line({}, {Aig::input(m_resets.size() + latch).code(), m_nexts[latch].code(), m_starts[latch].code()});
    }
    std::ranges::for_each(m_differences, [&](Edge edge) { line({}, {edge.code()}); });
    for (NodeId gate = m_graph.firstGate(); gate < m_graph.endNode(); ++gate) {
        line({}, {Edge(gate).code(), m_graph.first(gate).code(), m_graph.second(gate).code()});
    }
    line("c\ndepth", {m_depth});
    line("reset-cycles", {m_resetCycles});
    for (std::size_t input = 0; input < m_resets.size(); ++input) {
        if (const std::optional<bool> value = m_resets[input]) {
            line("reset", {(Aig::input(input) ^ !*value).code()});
        }
    }
    for (NodeId node = 1; node < m_graph.endNode(); ++node) {
        if (m_equals[node] != Edge(node)) {
            line("equal", {Edge(node).code(), m_equals[node].code()});
        }
    }
    return text;
}

void InductionProof::addFrames(bool isStep, CircuitPair& pair) const {
    const Literal zero(1);
    const auto add = [&pair](GateOp op, std::initializer_list<Literal> fanins) {
        return Literal(pair.netlist.addGate("", op, std::span(fanins.begin(), fanins.size())));
    };
    const auto addInput = [&] {
        return Literal(pair.inputs.emplace_back(PortPair{{}, pair.netlist.addInput("")}).left);
    };
    const std::size_t firstChecked = isStep ? m_depth : m_resetCycles;
    Literal assumed = ~zero;
    const auto ask = [&](Literal a, Literal b) {
        pair.outputs.push_back(
            {{}, add(GateOp::And, {a, assumed}).variable(), add(GateOp::And, {b, assumed}).variable()});
    };
    std::vector<Literal> now(m_graph.endNode(), zero); // by node: what its readers get
    const auto read = [](const std::vector<Literal>& frame, Edge edge) {
        return frame[edge.variable()] ^ edge.negated();
    };
    for (std::size_t frame = 0; frame < (isStep ? m_depth + 1 : m_resetCycles + m_depth); ++frame) {
        const std::vector<Literal> before = now;
        const bool isInReset = !isStep && frame < m_resetCycles;
        const auto ownOf = [&](NodeId node) {
            const std::size_t latch = node - 1 - m_resets.size();
            if (node <= m_resets.size()) {
                const std::optional<bool> held = isInReset ? m_resets[node - 1] : std::nullopt;
                return held ? zero ^ *held : addInput();
            }
            return m_graph.isGate(node)
                       ? add(GateOp::And, {read(now, m_graph.first(node)), read(now, m_graph.second(node))})
                   : frame > 0                               ? read(before, m_nexts[latch])
                   : isStep || m_starts[latch] == Edge(node) ? addInput()
                                                             : read(now, m_starts[latch]);
        };
        for (NodeId node = 1; node < m_graph.endNode(); ++node) {
            const Literal own = ownOf(node);
            now[node] = isInReset || m_equals[node] == Edge(node) ? own : read(now, m_equals[node]);
            if (now[node] != own && frame >= firstChecked) {
                ask(own, now[node]);
            } else if (now[node] != own && (frame > 0 || m_graph.isGate(node))) {
                const Literal onlyOwn = add(GateOp::And, {own, ~now[node]});
                const Literal onlyRead = add(GateOp::And, {~own, now[node]});
                assumed = add(GateOp::And, {assumed, ~onlyOwn, ~onlyRead});
            }
        }
        for (const Edge difference : frame >= firstChecked ? m_differences : std::vector<Edge>()) {
            ask(read(now, difference), zero);
        }
    }
}

CircuitPair InductionProof::obligations() const {
    CircuitPair pair;
    pair.netlist.addGate("", GateOp::Const0, {});
    addFrames(false, pair);
    addFrames(true, pair);
    pair.firstRight = pair.netlist.endId();
    return pair;
}

} // namespace cutscope

#include "engine/formats/build/draft.h"

#include <algorithm>

namespace cutscope {

void Draft::workOn(std::string_view name, Origin origin) {
    m_source.tick();
    m_name = name;
    m_origin = std::move(origin);
}

Literal Draft::addInput() {
    const Literal input = addGate(GateOp::Input, {});
    m_lowering.bind(input.variable(), Aig::input(m_inputCount++));
    return input;
}

Literal Draft::addGate(GateOp op, std::span<const Literal> fanins, const std::string& suffix) {
    const SignalId gate =
        suffix.empty() ? m_netlist.addGate(m_name, op, fanins) : m_netlist.addGate(m_name + suffix, op, fanins);
    m_netlist.setOrigin(gate, m_origin);
    return Literal(gate);
}

Literal Draft::addCover(std::span<const Literal> fanins, const Cover& cover) {
    const SignalId gate = m_netlist.addCover(m_name, fanins, cover);
    m_netlist.setOrigin(gate, m_origin);
    return Literal(gate);
}

// A word's bits often repeat one gate. Gates of two lines stay apart, since either line may be the wrong one.
Literal Draft::shared(GateOp op, std::vector<Literal> fanins, const std::string& suffix) {
    const auto [entry, isNew] = m_folded.try_emplace({m_origin.line, op, std::move(fanins)});
    return isNew ? entry->second = addGate(op, std::get<2>(entry->first), suffix) : entry->second;
}

Literal Draft::foldedChoice(Literal select, Literal high, Literal low, const std::string& suffix) {
    if (select.isConstant() || high == low) {
        return select == Literal::constant(true) ? high : low;
    }
    if (high.isConstant()) {
        return high.negated() ? folded(GateOp::Or, {select, low}, suffix) : folded(GateOp::And, {~select, low}, suffix);
    }
    if (low.isConstant()) {
        return foldedChoice(~select, low, high, suffix);
    }
    return shared(GateOp::Mux, select.negated() ? std::vector{~select, low, high} : std::vector{select, high, low},
                  suffix);
}

Literal Draft::folded(GateOp op, std::vector<Literal> fanins, const std::string& suffix) {
    for (Literal& fanin : fanins) {
        if (const GateOp source = m_netlist.op(fanin.variable());
            source == GateOp::Const0 || source == GateOp::Const1) {
            fanin = Literal::constant((source == GateOp::Const1) != fanin.negated());
        }
    }
    if (op == GateOp::Mux) {
        return foldedChoice(fanins[0], fanins[1], fanins[2], suffix);
    }
    const bool isParity = op == GateOp::Xor || op == GateOp::Xnor;
    const bool neutral = !isParity && op != GateOp::Or && op != GateOp::Nor;
    bool negates = op == GateOp::Const0 || negatesOutput(op);
    const auto others = std::ranges::count(fanins, Literal::constant(!neutral));
    if (others > 0 && !isParity) {
        return Literal::constant(!neutral) ^ negates;
    }
    negates = negates != (others % 2 != 0);
    std::erase_if(fanins, [](Literal fanin) { return fanin.isConstant(); });
    if (fanins.size() < 2) {
        return (fanins.empty() ? Literal::constant(neutral) : fanins[0]) ^ negates;
    }
    return shared(!isParity ? op : negates ? GateOp::Xnor : GateOp::Xor, std::move(fanins), suffix);
}

SignalId Draft::signalFor(Literal literal, const std::string& suffix) {
    if (literal.isConstant()) {
        return addGate(literal.negated() ? GateOp::Const1 : GateOp::Const0, {}, suffix).variable();
    }
    return (literal.negated() ? addGate(GateOp::Not, std::array{~literal}, suffix) : literal).variable();
}

Literal Draft::literalFor(Edge edge) {
    m_origin.isAuxiliary = true;
    for (std::vector<Edge> wanted{edge}; !wanted.empty(); m_source.tick()) {
        const NodeId node = wanted.back().variable();
        if (knownLiteral(Edge(node))) {
            wanted.pop_back();
            continue;
        }
        const std::optional<Literal> first = knownLiteral(m_graph.first(node));
        const std::optional<Literal> second = knownLiteral(m_graph.second(node));
        if (first && second) {
            const Literal gate =
                addGate(GateOp::And, std::array{*first, *second}, "$x" + std::to_string(++m_auxiliaryCount));
            m_lowering.bind(gate.variable(), Edge(node));
        } else {
            wanted.push_back(first ? m_graph.second(node) : m_graph.first(node));
        }
    }
    m_origin.isAuxiliary = false;
    return knownLiteral(edge).value();
}

bool Draft::isSeenAsOne(Edge edge) {
    for (NodeId node = static_cast<NodeId>(m_samples.size()); node <= edge.variable(); ++node) {
        Block block;
        if (m_graph.isGate(node)) {
            const Edge a = m_graph.first(node);
            const Edge b = m_graph.second(node);
            block = conjunctionOf(m_samples[a.variable()], a.negated(), m_samples[b.variable()], b.negated());
        } else {
            std::ranges::generate(block, std::ref(m_random));
        }
        m_samples.push_back(block);
    }
    return std::ranges::any_of(m_samples[edge.variable()], [&](Word word) { return word != maskOf(edge.negated()); });
}

Edge Draft::unlessNever(Edge edge, int conflictLimit) {
    if (edge.isConstant() || isSeenAsOne(edge)) {
        return edge;
    }
    const auto [known, isNew] = m_isNever.try_emplace(edge.code());
    if (isNew) {
        AigEncoder& encoder = m_encoder ? *m_encoder : m_encoder.emplace(m_graph, SatWorkload::ManyEasyCalls);
        const std::array holds{encoder.encode(edge)};
        known->second = encoder.solver().solve(holds, m_source.budget(), conflictLimit).unsatisfiable();
        if (m_source.budget().exhausted()) {
            throw ReadingStopped();
        }
    }
    return known->second ? Aig::constant(false) : edge;
}

} // namespace cutscope

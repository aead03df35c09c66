#include "engine/sums/sum_trail.h"

namespace cutscope {

namespace {

// A node that both circuits have is two signals. Where it only cancels, each side's steps name their own, so that each
// side keeps its whole sum.
class TrailWriter {
public:
    TrailWriter(const CircuitPair& pair, const SumGraph& graph, std::span<const SumStep> steps)
        : m_graph(graph), m_endId(pair.netlist.endId()) {
        for (const SumStep& step : steps) {
            for (const SumTerm& term : std::span(step.identity).first(step.heads)) {
                m_replaced.insert(term.nodes.begin(), term.nodes.end());
            }
        }
    }

    // `sign` is −1 for a step, which is taken from the sum.
    SignalId add(SumTrail::Terms& terms, NodeProduct nodes, const mpz_class& weight, Side side, int sign) {
        std::ranges::sort(nodes);
        nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
        const Literal own = nodes.size() == 1 ? literalOf(nodes[0], side) : Literal();
        if (own.isConstant()) {
            return terms
                .emplace_back(nodes.empty() ? 0 : m_others.try_emplace(nodes, m_endId + m_others.size()).first->second,
                              weight)
                .first;
        }
        if (own != literalOf(nodes[0], Side::Left)) {
            m_apart[nodes[0]] += sign * weight;
        }
        if (own.negated()) {
            terms.emplace_back(0, weight);
        }
        return terms.emplace_back(own.variable(), own.negated() ? mpz_class(-weight) : weight).first;
    }

    // What is left of such nodes cancels as their two signals are equal.
    void finish(SumTrail& trail) {
        for (const auto& [node, weight] : std::map(m_apart)) {
            SumTrail::Step& step = trail.steps.emplace_back();
            step.heads = {add(step.identity, {node}, weight, Side::Right, 0),
                          add(step.identity, {node}, -weight, Side::Left, 0)};
        }
        trail.endId = m_endId + static_cast<SignalId>(m_others.size());
    }

private:
    Literal literalOf(NodeId node, Side side) const {
        const Side first = m_replaced.contains(node) ? Side::Left : side;
        return m_graph.signalOf(node, first) != Literal() ? m_graph.signalOf(node, first)
                                                          : m_graph.signalOf(node, opposite(first));
    }

    const SumGraph& m_graph;
    SignalId m_endId;
    std::unordered_set<NodeId> m_replaced;
    std::map<NodeProduct, SignalId> m_others;
    std::map<NodeId, mpz_class> m_apart; // the weight of the right signal in the end
};

} // namespace

SumTrail trailOf(const CircuitPair& pair, const SumGraph& graph, const TwinWord& word, std::span<const SumStep> steps) {
    TrailWriter writer(pair, graph, steps);
    SumTrail trail{word.size()};
    const auto sideOf = [&](const NodeProduct& nodes) {
        return !nodes.empty() && graph.sidesOf(nodes[0]) == 2 ? Side::Right : Side::Left;
    };
    for (const SumTerm& term : differenceOf(word)) {
        writer.add(trail.top, term.nodes, term.weight, sideOf(term.nodes), 1);
    }
    for (const SumStep& step : steps) {
        SumTrail::Step& own = trail.steps.emplace_back();
        for (const SumTerm& term : step.identity) {
            NodeProduct nodes = term.nodes;
            nodes.insert(nodes.end(), step.factor.begin(), step.factor.end());
            const SignalId id =
                writer.add(own.identity, std::move(nodes), term.weight, sideOf(step.identity[0].nodes), -1);
            own.heads.insert(own.heads.end(), own.heads.size() < step.heads ? 1 : 0, id);
        }
    }
    writer.finish(trail);
    return trail;
}

} // namespace cutscope

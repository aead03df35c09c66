#include "engine/sums/linear_fit.h"

#include "engine/sums/least_squares.h"

#include <map>
#include <unordered_set>

namespace cutscope {

namespace {

constexpr std::size_t mostNodesAround = 100;
constexpr std::size_t mostReadersFollowed = 12;
// A certificate's checker tries all values of a step's nodes.
constexpr std::size_t mostNodesOfAStep = 12;
constexpr int guessesForANode = 4;
constexpr int conflictsForAGuess = 1'000;
constexpr int mostUndecidedGuesses = 12;

// A gate that is 1 where the terms do not add up to 0. It is a decision diagram, so that values of the terms decide it
// by propagation.
Edge violationOf(SumGraph& graph, const WeightedEdges& terms) {
    std::map<int, Edge> reached{{0, Aig::constant(true)}}; // by the sum so far
    for (const auto& [edge, weight] : terms) {
        for (const auto& [total, isReached] : std::exchange(reached, {})) {
            for (const bool value : {false, true}) {
                Edge& next = reached[total + (value ? weight : 0)];
                next = ~graph.conjunction(~next, ~graph.conjunction(isReached, edge ^ !value));
            }
        }
    }
    return ~reached[0];
}

} // namespace

LinearFit::LinearFit(SumGraph& graph, Refutation* refutation)
    : m_graph(graph), m_sat(graph.aig(), refutation), m_learned(graph.aig().firstGate()) {}

// The graph grows between the calls.
void LinearFit::catchUp() {
    const Aig& aig = m_graph.aig();
    m_readers.resize(std::max<std::size_t>(m_readers.size(), aig.firstGate()));
    for (auto gate = static_cast<NodeId>(m_readers.size()); gate < aig.endNode(); ++gate) {
        m_readers.emplace_back();
        m_readers[aig.first(gate).variable()].push_back(gate);
        m_readers[aig.second(gate).variable()].push_back(gate);
    }
    const auto learnedOf = [this](Edge edge) { return m_learned[edge.variable()] ^ maskOf(edge.negated()); };
    for (auto gate = static_cast<NodeId>(m_learned.size()); gate < aig.endNode(); ++gate) {
        m_learned.push_back(learnedOf(aig.first(gate)) & learnedOf(aig.second(gate)));
    }
}

void LinearFit::learn(const PartialInput& input) {
    const Word lane = Word{1} << m_refutedGuesses++ % 64;
    m_learned.resize(m_graph.aig().firstGate());
    for (std::size_t at = 0; at < input.size(); ++at) {
        m_learned[at + 1] = (m_learned[at + 1] & ~lane) | (input[at].value_or(false) ? lane : 0);
    }
}

// The nearest first, and all earlier than the centre.
std::vector<NodeId> LinearFit::nodesAround(NodeId centre) const {
    const Aig& aig = m_graph.aig();
    std::vector<NodeId> near{centre};
    std::unordered_set<NodeId> seen;
    const auto reach = [&](NodeId node) {
        if (m_graph.rankOf(node) < m_graph.rankOf(centre) && seen.insert(node).second) {
            near.push_back(node);
        }
    };
    for (std::size_t at = 0; at < near.size() && near.size() < mostNodesAround; ++at) {
        const NodeId node = near[at];
        if (aig.isGate(node)) {
            reach(aig.first(node).variable());
            reach(aig.second(node).variable());
        }
        if (m_readers[node].size() <= mostReadersFollowed) {
            std::ranges::for_each(m_readers[node], reach);
        }
    }
    near.erase(near.begin());
    return near;
}

WeightedEdges LinearFit::guessFor(NodeId node) const {
    const auto columnOf = [this](Edge edge) {
        LeastSquares::Column column{};
        std::ranges::copy(m_graph.samplesOf(edge).bits, column.begin());
        column.back() = m_learned[edge.variable()] ^ maskOf(edge.negated());
        return column;
    };
    std::vector<Edge> edges{Edge(node), Aig::constant(true)};
    LeastSquares fit(columnOf(edges[0]));
    fit.add(columnOf(edges[1]));
    for (const NodeId near : nodesAround(node)) {
        if (!fit.isExact() && fit.add(columnOf(Edge(near)))) {
            edges.emplace_back(near);
        }
    }
    WeightedEdges terms;
    const std::vector<int> weights = fit.wholeWeights();
    for (std::size_t at = 0; at < weights.size(); ++at) {
        terms.insert(terms.end(), weights[at] != 0 ? 1 : 0, {edges[at], at == 0 ? weights[at] : -weights[at]});
    }
    return terms;
}

WeightedEdges LinearFit::identityFor(NodeId node, Budget& budget) {
    for (int guess = 0; guess < guessesForANode && m_undecidedCalls < mostUndecidedGuesses; ++guess) {
        catchUp();
        WeightedEdges terms = guessFor(node);
        if (terms.empty() || terms.size() > mostNodesOfAStep) {
            break;
        }
        const Comparison answer = m_sat.compare(violationOf(m_graph, terms), Edge(), budget, conflictsForAGuess);
        if (answer.isEqual()) {
            return terms;
        }
        if (!answer.isKnown()) {
            ++m_undecidedCalls;
            break;
        }
        learn(answer.input);
    }
    return {};
}

} // namespace cutscope

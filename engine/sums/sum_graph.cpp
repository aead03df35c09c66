#include "engine/sums/sum_graph.h"

#include "engine/circuit/levels.h"
#include "engine/circuit/lowering.h"

#include <map>
#include <numeric>

namespace cutscope {

namespace {

constexpr std::size_t mostSmallCuts = 20;
constexpr std::uint8_t firstLeafTable = 0xaa;

// Nothing if they are more than three.
std::optional<std::array<NodeId, 3>> unitedLeaves(const SmallCut& a, const SmallCut& b) {
    std::array<NodeId, 6> all{};
    const NodeId* end = std::set_union(a.leaves.data(), a.leaves.data() + a.size(), b.leaves.data(),
                                       b.leaves.data() + b.size(), all.data());
    return end - all.data() <= 3 ? std::optional(std::array{all[0], all[1], all[2]}) : std::nullopt;
}

unsigned tableOver(const SmallCut& cut, const std::array<NodeId, 3>& leaves) {
    if (cut.leaves == leaves) {
        return cut.table;
    }
    const auto tableOf = [&](NodeId leaf) { return leaf == leaves[0] ? 0xaaU : leaf == leaves[1] ? 0xccU : 0xf0U; };
    const unsigned x = tableOf(cut.leaves[0]);
    const unsigned y = tableOf(cut.leaves[1]);
    const auto row = [&](unsigned index) { return (cut.table >> index & 1U) != 0 ? ~0U : 0U; };
    return (row(0) & ~x & ~y) | (row(1) & x & ~y) | (row(2) & ~x & y) | (row(3) & x & y);
}

} // namespace

bool SmallCut::isParity() const {
    return table == 0x96 || table == 0x69 || (leaves[2] == 0 && (table == 0x66 || table == 0x99));
}

Samples Samples::operator^(bool negate) const {
    Samples other;
    std::ranges::transform(bits, other.bits.begin(), [mask = maskOf(negate)](Word word) { return word ^ mask; });
    return other;
}

Samples Samples::operator&(const Samples& other) const {
    Samples both;
    std::ranges::transform(bits, other.bits, both.bits.begin(), std::bit_and());
    return both;
}

Word Samples::key() const {
    return std::accumulate(bits.begin(), bits.end(), Word{0}, [mask = maskOf(phase())](Word key, Word word) {
        return key ^ key << 13 ^ std::rotr(key, 7) ^ word ^ mask;
    });
}

Samples Samples::majority(const Samples& a, const Samples& b, const Samples& c) {
    Samples most;
    for (std::size_t at = 0; at < words; ++at) {
        most.bits[at] = (a.bits[at] & b.bits[at]) | (c.bits[at] & (a.bits[at] | b.bits[at]));
    }
    return most;
}

SumGraph::SumGraph(const CircuitPair& pair, std::span<const Edge> proved, SumSides sides, Refutation* refutation)
    : m_aig(pair.inputs.size() * (sides == SumSides::Apart ? 2 : 1), pair.netlist.endId()) {
    std::vector<Edge> inputs = identityMap(m_aig.firstGate());
    inputs.erase(inputs.begin());
    m_edges = lowerGates(pair, {}, std::span(inputs).first(pair.inputs.size()),
                         std::span(inputs).last(pair.inputs.size()), m_aig);
    for (const SignalId signal : signalsByLevel(topologicalLevels(pair.netlist))) {
        if (pair.netlist.op(signal) != GateOp::Input) {
            m_edges[signal] = lowerGate(pair.netlist, signal, m_edges, m_aig);
        } else if (refutation == nullptr && proved[signal].isConstant()) {
            // A refutation knows the gates only with no input folded.
            m_edges[signal] = proved[signal];
        }
    }
    mergeWithinSides(pair, proved, refutation);
    m_endOfCircuits = m_aig.endNode();
    m_signals.resize(m_endOfCircuits);
    m_sides.resize(m_endOfCircuits);
    m_firstEquals = identityMap(m_endOfCircuits);
    std::unordered_map<NodeId, Edge> firsts{{0, Edge()}}; // by node of `proved`
    for (SignalId signal = pair.netlist.endId(); signal-- > 1;) {
        const Edge edge = m_edges[signal];
        m_signals[edge.variable()][indexOf(pair.side(signal))] = Literal(signal, edge.negated());
        m_sides[edge.variable()] |= 1U << indexOf(pair.side(signal));
        Edge& first = firsts.try_emplace(proved[signal].variable(), edge ^ proved[signal].negated()).first->second;
        first = std::min(first, edge ^ proved[signal].negated());
    }
    for (SignalId signal = 1; signal < pair.netlist.endId(); ++signal) {
        m_firstEquals[m_edges[signal].variable()] =
            firsts[proved[signal].variable()] ^ (proved[signal].negated() != m_edges[signal].negated());
    }
    for (NodeId gate = m_endOfCircuits - 1; m_aig.isGate(gate); --gate) {
        m_sides[m_aig.first(gate).variable()] |= m_sides[gate];
        m_sides[m_aig.second(gate).variable()] |= m_sides[gate];
    }

    // Half the patterns are uniform. The others are mostly 1, which wakes a product's top columns, or mostly 0.
    Random random;
    m_samples.resize(m_aig.firstGate());
    for (Samples& samples : std::span(m_samples).subspan(1)) {
        for (std::size_t word = 0; word < Samples::words; ++word) {
            samples.bits[word] = word % 2 == 0 ? random()
                                 : word < 13   ? ~sparseWord(random, 2 + word / 2)
                                               : sparseWord(random, 2);
        }
    }
    for (auto copy = static_cast<NodeId>(pair.inputs.size() + 1); copy < m_aig.firstGate(); ++copy) {
        m_firstEquals[copy] = Aig::input(copy - 1 - pair.inputs.size());
        m_samples[copy] = m_samples[m_firstEquals[copy].variable()];
    }
    for (NodeId node = 0; node < m_aig.firstGate(); ++node) {
        m_keys.push_back(m_samples[node].key());
        m_places.push_back(node);
    }
    m_cutStarts.resize(m_aig.firstGate() + 1);
    m_samples.reserve(m_endOfCircuits + m_endOfCircuits / 8);
    grown({});
}

void SumGraph::mergeWithinSides(const CircuitPair& pair, std::span<const Edge> proved, Refutation* refutation) {
    const Aig whole = std::exchange(m_aig, Aig(m_aig.inputCount(), m_aig.endNode()));
    std::vector<SignalId> signals(pair.netlist.endId() - 1);
    std::iota(signals.begin(), signals.end(), 1);
    std::ranges::sort(signals, {}, [this](SignalId signal) { return m_edges[signal]; });
    std::map<std::pair<Side, NodeId>, Edge> firsts{{{Side::Left, 0}, Edge()}, {{Side::Right, 0}, Edge()}};
    std::vector<Edge> map = identityMap(whole.endNode());
    for (const SignalId signal : signals) {
        const Edge edge = m_edges[signal] ^ proved[signal].negated();
        const Edge first = firsts.try_emplace({pair.side(signal), proved[signal].variable()}, edge).first->second;
        if (whole.isGate(edge.variable())) {
            map[edge.variable()] = std::min(map[edge.variable()], first ^ edge.negated());
        }
    }
    ProofView before(refutation, whole);
    ProofView after(refutation, m_aig);
    for (NodeId gate = whole.firstGate(); gate < whole.endNode(); ++gate) {
        map[gate] = map[gate].variable() < gate
                        ? through(map, map[gate])
                        : m_aig.conjunction(through(map, whole.first(gate)), through(map, whole.second(gate)));
        if (before) {
            before->equate(before(Edge(gate)), after(map[gate]));
        }
    }
    std::ranges::for_each(m_edges, [&](Edge& edge) { edge = through(map, edge); });
}

void SumGraph::noteEqual(Edge a, Edge b) {
    const auto [first, later] = std::minmax(a, b);
    m_firstEquals[later.variable()] = std::min(m_firstEquals[later.variable()], first ^ later.negated());
}

Edge SumGraph::grown(Edge edge) {
    m_sides.resize(m_aig.endNode());
    for (auto gate = static_cast<NodeId>(m_samples.size()); gate < m_aig.endNode(); ++gate) {
        const Edge a = m_aig.first(gate);
        const Edge b = m_aig.second(gate);
        m_samples.push_back(samplesOf(a) & samplesOf(b));
        m_keys.push_back(m_samples.back().key());
        m_places.push_back(gate < m_endOfCircuits
                               ? gate
                               : std::max({m_places[a.variable()], m_places[b.variable()], m_aig.firstGate() - 1}));
        m_sides[gate] = gate < m_endOfCircuits ? m_sides[gate] : m_sides[a.variable()] & m_sides[b.variable()];
        addCuts(gate);
    }
    return edge;
}

void SumGraph::addCuts(NodeId gate) {
    const std::array fanins{m_aig.first(gate), m_aig.second(gate)};
    const auto cutOf = [&](Edge fanin, std::size_t index) {
        return index == 0 ? SmallCut{{fanin.variable()}, firstLeafTable} : cutsOf(fanin.variable())[index - 1];
    };
    const std::size_t start = m_cuts.size();
    for (std::size_t i = 0; i <= cutsOf(fanins[0].variable()).size(); ++i) {
        for (std::size_t j = 0; j <= cutsOf(fanins[1].variable()).size() && m_cuts.size() < start + mostSmallCuts;
             ++j) {
            const SmallCut a = cutOf(fanins[0], i);
            const SmallCut b = cutOf(fanins[1], j);
            const std::optional<std::array<NodeId, 3>> leaves = unitedLeaves(a, b);
            if (leaves && std::ranges::count(std::span(m_cuts).subspan(start), *leaves, &SmallCut::leaves) == 0) {
                m_cuts.push_back(
                    {*leaves, static_cast<std::uint8_t>((tableOver(a, *leaves) ^ maskOf(fanins[0].negated())) &
                                                        (tableOver(b, *leaves) ^ maskOf(fanins[1].negated())))});
            }
        }
    }
    m_cutStarts.push_back(static_cast<std::uint32_t>(m_cuts.size()));
}

Edge SumGraph::majority(Edge a, Edge b, Edge c) {
    const Edge both = m_aig.conjunction(a, b);
    return grown(m_aig.disjunction(both, m_aig.conjunction(m_aig.parity(a, b), c)));
}

} // namespace cutscope

#include "engine/relaxation/auto/unmatched.h"

#include "engine/logic/vector_width.h"

#include <algorithm>
#include <bit>

namespace cutscope {

namespace {

// Nodes that hardly ever change look like each other by chance.
CUTSCOPE_WIDEST_VECTORS bool tooRareToMatch(const Block& block) {
    constexpr int fewest = 6;
    int ones = 0;
    for (const Word word : block) {
        ones += std::popcount(word);
    }
    return ones < fewest || ones > static_cast<int>(blockWords) * 64 - fewest;
}

} // namespace

UnmatchedNodes::UnmatchedNodes(const CircuitPair& pair, const Miter& miter)
    : m_aig(miter.aig), m_sides(miter.aig.endNode(), 0), m_values(m_sides.size()), m_keys(m_sides.size()) {
    // A node belongs to the sides whose gates it is part of. That both read it may be due to one redundant gate.
    std::vector<bool> isSignal(m_aig.endNode(), false);
    for (SignalId signal = 1; signal < miter.edges.size(); ++signal) {
        m_sides[miter.edges[signal].variable()] |= bitOf(pair.side(signal));
        isSignal[miter.edges[signal].variable()] = true;
    }
    std::vector<std::uint8_t> readers(m_aig.endNode(), 0);
    for (const PortPair& output : pair.outputs) {
        for (const Side side : {Side::Left, Side::Right}) {
            readers[miter.edges[output.on(side)].variable()] |= miter.joins(output) ? 0 : bitOf(side);
        }
    }
    for (NodeId gate = m_aig.endNode() - 1; m_aig.isGate(gate); --gate) {
        for (const NodeId fanin : {m_aig.first(gate).variable(), m_aig.second(gate).variable()}) {
            readers[fanin] |= readers[gate];
            m_sides[fanin] |= isSignal[fanin] ? 0 : m_sides[gate];
        }
        // Below a merged result lies a unit that its guards have explained already.
        const auto splitsIt = [gate](const CaseSplit& split) { return split[0].cofactors[gate] != Edge(gate); };
        if (readers[gate] == bothSides && std::ranges::any_of(miter.splits, splitsIt)) {
            m_sides[gate] = bothSides;
        }
        if (readers[gate] != 0) {
            m_gates.push_back(gate);
        }
    }
    std::ranges::reverse(m_gates);
    std::fill_n(m_sides.begin(), m_aig.firstGate(), bothSides);
    m_table = KeyTable(m_gates.size() + m_aig.firstGate());
    Random random;
    m_patterns = uniformPatterns(m_aig.inputCount(), random);
}

std::vector<std::uint8_t> UnmatchedNodes::simulateForced(std::span<const Edge> forced) {
    std::vector<std::uint8_t> constant(m_aig.endNode(), 0);
    std::ranges::copy(m_patterns, m_values.begin() + 1);
    for (const Edge edge : forced) {
        m_values[edge.variable()].fill(maskOf(!edge.negated()));
        constant[edge.variable()] = 1;
    }
    const auto isConstant = [&](Edge edge, bool value) {
        return constant[edge.variable()] != 0 && (m_values[edge.variable()][0] != 0) == (value != edge.negated());
    };
    for (const NodeId gate : m_gates) {
        const Edge a = m_aig.first(gate);
        const Edge b = m_aig.second(gate);
        if (constant[gate] == 0) {
            m_values[gate] = conjunctionOf(m_values[a.variable()], a.negated(), m_values[b.variable()], b.negated());
            constant[gate] =
                isConstant(a, false) || isConstant(b, false) || (isConstant(a, true) && isConstant(b, true)) ? 1 : 0;
        }
    }
    return constant;
}

UnmatchedNodes::Estimate UnmatchedNodes::estimate(std::span<const Edge> forced, const std::vector<bool>& settled) {
    Estimate result{std::vector<std::uint32_t>(m_aig.endNode(), 0), simulateForced(forced)};
    m_table.clear();
    std::vector<NodeId> classes(m_aig.endNode(), 0);
    std::vector<std::uint8_t> sidesOfClass(m_aig.endNode(), 0);
    const auto classify = [&](NodeId node) {
        classes[node] = node;
        if (result.isConstant[node] == 0 && !tooRareToMatch(m_values[node])) {
            m_keys[node] = hashed(1, m_values[node], (m_values[node][0] & 1) != 0);
            NodeId& first = m_table.at(m_keys[node], [this](NodeId stored) { return m_keys[stored]; });
            classes[node] = first = std::min(first, node);
        }
        sidesOfClass[classes[node]] |= m_sides[node];
    };
    for (NodeId input = 1; input < m_aig.firstGate(); ++input) {
        classify(input);
    }
    std::ranges::for_each(m_gates, classify);
    for (const NodeId gate : m_gates) {
        if (result.isConstant[gate] == 0 && sidesOfClass[classes[gate]] != bothSides && !settled[gate]) {
            result.depths[gate] =
                1 + std::max(result.depths[m_aig.first(gate).variable()], result.depths[m_aig.second(gate).variable()]);
        }
    }
    return result;
}

bool addersAbound(const CircuitPair& pair, const Miter& miter) {
    constexpr std::uint32_t leastDepth = 12;
    constexpr std::ptrdiff_t fewestParities = 24;
    constexpr NodeId mostNodes = 2'000'000;
    if (miter.aig.endNode() > mostNodes) {
        return false;
    }
    UnmatchedNodes nodes(pair, miter);
    const std::vector<std::uint32_t> depths = nodes.estimate({}, std::vector<bool>(miter.aig.endNode())).depths;
    return std::ranges::count_if(nodes.gates(), [&](NodeId gate) {
               return depths[gate] >= leastDepth && looksLikeParity(miter.aig, gate);
           }) >= fewestParities;
}

} // namespace cutscope

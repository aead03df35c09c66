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
    : m_aig(miter.aig), m_sides(miter.aig.endNode(), 0), m_constant(m_sides.size(), 0), m_keys(m_sides.size()),
      m_table(m_sides.size()) {
    for (SignalId signal = 1; signal < miter.edges.size(); ++signal) {
        m_sides[miter.edges[signal].variable()] |= bitOf(pair.side(signal));
    }
    for (NodeId gate = m_aig.endNode() - 1; m_aig.isGate(gate); --gate) {
        m_sides[m_aig.first(gate).variable()] |= m_sides[gate];
        m_sides[m_aig.second(gate).variable()] |= m_sides[gate];
    }
    std::fill_n(m_sides.begin(), m_aig.firstGate(), bothSides);
    m_values.resize(m_aig.endNode());
}

void UnmatchedNodes::simulateForced(std::span<const NodeId> guards, unsigned values) {
    Random random;
    std::ranges::copy(uniformPatterns(m_aig.inputCount(), random), m_values.begin() + 1);
    const auto isConstant = [this](Edge edge, bool value) {
        return m_constant[edge.variable()] != 0 && (m_values[edge.variable()][0] != 0) == (value != edge.negated());
    };
    for (NodeId node = 1; node < m_aig.endNode(); ++node) {
        if (const auto guard = std::ranges::find(guards, node); guard != guards.end()) {
            m_values[node].fill(maskOf((values >> (guard - guards.begin()) & 1) != 0));
            m_constant[node] = 1;
        } else if (m_aig.isGate(node)) {
            const Edge a = m_aig.first(node);
            const Edge b = m_aig.second(node);
            m_values[node] = conjunctionOf(m_values[a.variable()], a.negated(), m_values[b.variable()], b.negated());
            m_constant[node] =
                isConstant(a, false) || isConstant(b, false) || (isConstant(a, true) && isConstant(b, true)) ? 1 : 0;
        } else {
            m_constant[node] = 0;
        }
    }
}

std::vector<std::uint32_t> UnmatchedNodes::depths(std::span<const NodeId> guards, unsigned values,
                                                  const std::vector<bool>& settled) {
    simulateForced(guards, values);
    m_table.clear();
    std::vector<NodeId> classes(m_aig.endNode(), 0);
    std::vector<std::uint8_t> sidesOfClass(m_aig.endNode(), 0);
    for (NodeId node = 1; node < m_aig.endNode(); ++node) {
        classes[node] = node;
        if (m_constant[node] == 0 && !tooRareToMatch(m_values[node])) {
            m_keys[node] = hashed(1, m_values[node], (m_values[node][0] & 1) != 0);
            NodeId& first = m_table.at(m_keys[node], [this](NodeId stored) { return m_keys[stored]; });
            classes[node] = first = std::min(first, node);
        }
        sidesOfClass[classes[node]] |= m_sides[node];
    }
    std::vector<std::uint32_t> depths(m_aig.endNode(), 0);
    for (NodeId gate = m_aig.firstGate(); gate < m_aig.endNode(); ++gate) {
        if (m_sides[gate] != 0 && m_constant[gate] == 0 && sidesOfClass[classes[gate]] != bothSides && !settled[gate]) {
            depths[gate] = 1 + std::max(depths[m_aig.first(gate).variable()], depths[m_aig.second(gate).variable()]);
        }
    }
    return depths;
}

} // namespace cutscope

#pragma once

#include "engine/sweep/miter.h"
#include "engine/sweep/signatures.h"

namespace cutscope {

// Estimates by simulation which nodes of one circuit have nothing equal in the other, as they are or with some nodes
// forced to constants. Forcing, unlike waiting for the right inputs, works as well for a guard that is rarely 1.
class UnmatchedNodes {
public:
    UnmatchedNodes(const CircuitPair& pair, const Miter& miter);

    // Those that an output reads which is not proved yet, fan-ins first. No other node is ever unmatched.
    const std::vector<NodeId>& gates() const { return m_gates; }
    bool belongsOnlyTo(NodeId node, Side side) const { return m_sides[node] == bitOf(side); }
    bool isShared(NodeId node) const { return m_sides[node] == bothSides; }

    struct Estimate {
        // For each node, the longest path of unmatched nodes that ends in it: 0 if it is matched.
        std::vector<std::uint32_t> depths;
        std::vector<std::uint8_t> isConstant; // by propagation from the guards, not by the look of its values
    };
    // The `forced` edges are true, and a `settled` node counts as matched.
    Estimate estimate(std::span<const Edge> forced, const std::vector<bool>& settled);

private:
    static constexpr std::uint8_t bothSides = 3;
    static constexpr std::uint8_t bitOf(Side side) { return side == Side::Left ? 1 : 2; }

    std::vector<std::uint8_t> simulateForced(std::span<const Edge> forced);

    const Aig& m_aig;
    std::vector<NodeId> m_gates;
    std::vector<std::uint8_t> m_sides;
    PatternBlock m_patterns;
    std::vector<Block> m_values;
    std::vector<std::uint64_t> m_keys;
    KeyTable m_table{0};
};

// Whether many parities lie deep in logic that has nothing equal in the other circuit, where a sweep finds no hold.
bool addersAbound(const CircuitPair& pair, const Miter& miter);

} // namespace cutscope

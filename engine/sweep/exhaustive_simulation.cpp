#include "engine/sweep/exhaustive_simulation.h"

#include "engine/circuit/patterns.h"
#include "engine/logic/truth_table.h"
#include "engine/logic/vector_width.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace cutscope {

namespace {

constexpr std::size_t leavesInARow = 11;

CUTSCOPE_WIDEST_VECTORS void simulateRows(std::span<const std::array<Edge, 3>> gates, ExhaustiveSimulation::Row* rows) {
    using Lanes = Word __attribute__((vector_size(32), may_alias));
    for (const auto [a, b, result] : gates) {
        const auto* x = reinterpret_cast<const Lanes*>(rows + a.variable());
        const auto* y = reinterpret_cast<const Lanes*>(rows + b.variable());
        auto* out = reinterpret_cast<Lanes*>(rows + result.variable());
        const Word flipX = maskOf(a.negated());
        const Word flipY = maskOf(b.negated());
#pragma GCC unroll 8
        for (std::size_t part = 0; part < sizeof *rows / sizeof *out; ++part) {
            out[part] = (x[part] ^ flipX) & (y[part] ^ flipY);
        }
    }
}

} // namespace

PartialInput inputOf(const Aig& aig, const Cone& cone, const std::vector<bool>& values) {
    PartialInput input(aig.inputCount());
    for (std::size_t leaf = 0; leaf < values.size(); ++leaf) {
        input[cone.leaves[leaf] - 1] = values[leaf];
    }
    return input;
}

std::uint64_t ExhaustiveSimulation::costOf(std::size_t leaves, std::size_t gates) {
    return leaves > mostLeaves ? ~std::uint64_t{0}
                               : std::uint64_t{gates} << (std::max(leaves, leavesInARow) - leavesInARow);
}

ExhaustiveSimulation::ExhaustiveSimulation(const Aig& aig, const Cone& cone, std::span<const Edge> watched)
    : m_leafCount(cone.leaves.size()), m_places{{0, 0}} {
    assert(m_leafCount <= mostLeaves);
    for (const std::vector<NodeId>* nodes : {&cone.leaves, &cone.gates}) {
        for (const NodeId node : *nodes) {
            m_places.emplace_back(node, static_cast<NodeId>(m_places.size()));
        }
    }
    std::ranges::sort(m_places);
    std::vector<std::uint32_t> readers(m_places.size(), 0);
    for (const NodeId gate : cone.gates) {
        m_gates.push_back({placeOf(aig.first(gate)), placeOf(aig.second(gate)), placeOf(Edge(gate))});
        std::ranges::for_each(std::span(m_gates.back()).first(2), [&](Edge fanin) { ++readers[fanin.variable()]; });
    }
    std::ranges::for_each(watched, [&](Edge edge) { ++readers[placeOf(edge).variable()]; });
    std::vector<Edge> rows = identityMap(static_cast<NodeId>(m_places.size()));
    std::vector<Edge> freeRows;
    auto endRow = static_cast<NodeId>(1 + m_leafCount);
    for (std::array<Edge, 3>& gate : m_gates) {
        for (const Edge fanin : std::span(gate).first(2)) {
            if (--readers[fanin.variable()] == 0 && fanin.variable() > m_leafCount) {
                freeRows.push_back(rows[fanin.variable()]);
            }
        }
        if (freeRows.empty()) {
            freeRows.emplace_back(endRow++);
        }
        rows[gate[2].variable()] = freeRows.back();
        freeRows.pop_back();
        std::ranges::for_each(gate, [&](Edge& place) { place = through(rows, place); });
    }
    std::ranges::for_each(m_places, [&](auto& entry) { entry.second = rows[entry.second].variable(); });
    m_rows.resize(endRow);
}

Edge ExhaustiveSimulation::placeOf(Edge edge) const {
    const auto found = std::ranges::lower_bound(m_places, std::pair(edge.variable(), NodeId{0}));
    assert(found != m_places.end() && found->first == edge.variable());
    return Edge(found->second, edge.negated());
}

bool ExhaustiveSimulation::next(Budget& budget) {
    constexpr std::uint64_t roundsBetweenLooks = 4;
    m_hasSeenAll = m_round == costOf(m_leafCount, 1);
    if (m_hasSeenAll || (m_round % roundsBetweenLooks == 0 && budget.exhausted())) {
        return false;
    }
    for (std::size_t leaf = 0; leaf < m_leafCount; ++leaf) {
        for (std::size_t word = 0; word < rowWords; ++word) {
            m_rows[1 + leaf].words[word] =
                leaf < tableVariables ? variableTables[leaf]
                                      : maskOf(((m_round * rowWords + word) >> (leaf - tableVariables) & 1) != 0);
        }
    }
    simulateRows(m_gates, m_rows.data());
    ++m_round;
    return true;
}

std::vector<bool> ExhaustiveSimulation::leavesApart(Edge a, Edge b) const {
    std::size_t word = 0;
    while (differenceIn(word, a, b) == 0) {
        ++word;
    }
    std::vector<bool> values;
    for (std::size_t leaf = 0; leaf < m_leafCount; ++leaf) {
        values.push_back((m_rows[1 + leaf].words[word] >> std::countr_zero(differenceIn(word, a, b)) & 1) != 0);
    }
    return values;
}

} // namespace cutscope

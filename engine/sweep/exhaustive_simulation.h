#pragma once

#include "engine/circuit/simulation.h"
#include "engine/sweep/prover.h"

#include <array>

namespace cutscope {

// Some gates of a graph, fan-ins first, and the leaves that cut them off from the rest.
struct Cone {
    std::vector<NodeId> leaves;
    std::vector<NodeId> gates;
};

// For a cone whose leaves are inputs, and have these values.
PartialInput inputOf(const Aig& aig, const Cone& cone, const std::vector<bool>& values);

// Simulates every value of a cone's leaves, 2,048 at a time.
class ExhaustiveSimulation {
public:
    static constexpr std::size_t mostLeaves = 32;
    // The work, in gates simulated once. A conflict of a SAT solver takes about as long as `costOfAConflict` of them.
    static std::uint64_t costOf(std::size_t leaves, std::size_t gates);
    static constexpr std::uint64_t costOfAConflict = 1000;

    // Only the watched nodes keep their values. The others pass their rows on, so that all rows stay in the cache.
    ExhaustiveSimulation(const Aig& aig, const Cone& cone, std::span<const Edge> watched);

    // Goes on to the next 2,048 values. False once all were seen, or if the budget has ended.
    bool next(Budget& budget);
    bool hasSeenAll() const { return m_hasSeenAll; }

    // The constant, a leaf or a watched node, as the functions below want them.
    Edge placeOf(Edge edge) const;
    bool agree(Edge a, Edge b) const {
        Word apart = 0;
        for (std::size_t word = 0; word < rowWords; ++word) {
            apart |= differenceIn(word, a, b);
        }
        return apart == 0;
    }
    // Values of the leaves on which two places disagree.
    std::vector<bool> leavesApart(Edge a, Edge b) const;

    static constexpr std::size_t rowWords = 32;
    struct alignas(64) Row {
        std::array<Word, rowWords> words{};
    };

private:
    Word differenceIn(std::size_t word, Edge a, Edge b) const {
        return m_rows[a.variable()].words[word] ^ m_rows[b.variable()].words[word] ^
               (a.negated() != b.negated() ? ~Word{0} : 0);
    }

    std::size_t m_leafCount;
    std::vector<std::pair<NodeId, NodeId>> m_places; // by node
    std::vector<std::array<Edge, 3>> m_gates;        // the places of two fan-ins and of the result
    std::vector<Row> m_rows;
    std::uint64_t m_round = 0;
    bool m_hasSeenAll = false;
};

} // namespace cutscope

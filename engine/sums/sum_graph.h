#pragma once

#include "engine/circuit/aig.h"
#include "engine/circuit/circuit_pair.h"
#include "engine/circuit/patterns.h"
#include "engine/sweep/refutation.h"

#include <algorithm>

namespace cutscope {

// A node as a function of up to three earlier ones.
struct SmallCut {
    std::array<NodeId, 3> leaves{}; // in order, and 0 where there are fewer
    std::uint8_t table = 0;

    std::size_t size() const { return leaves[2] != 0 ? 3 : leaves[1] != 0 ? 2 : 1; }
    bool isParity() const;
};

// A node's values under the patterns of a graph.
struct Samples {
    static constexpr std::size_t words = 16;
    std::array<Word, words> bits{};

    Samples operator^(bool negate) const;
    Samples operator&(const Samples& other) const;
    bool isZero() const { return bits == std::array<Word, words>{}; }
    bool phase() const { return (bits[0] & 1) != 0; }
    // The same for a node and its negation. That of a parity is the parity of its parts' keys.
    Word key() const;
    static Samples majority(const Samples& a, const Samples& b, const Samples& c);
};

// Apart, each side has inputs of its own that are only known to be equal, and so keeps all its adders. That is slower,
// and shows the whole sum.
enum class SumSides : std::uint8_t { Shared, Apart };

// Both circuits as one graph. They share only the same gates, since a merge across them would break up an adder. Equal
// signals within a circuit are one node, which undoes the copies that mapping for speed makes.
class SumGraph {
public:
    // Signals with the same edge in `proved` are equal.
    SumGraph(const CircuitPair& pair, std::span<const Edge> proved, SumSides sides = SumSides::Shared,
             Refutation* refutation = nullptr);

    const Aig& aig() const { return m_aig; }
    // Nodes from here on are ours, and no gate of the circuits.
    NodeId endOfCircuits() const { return m_endOfCircuits; }
    Edge edgeOf(SignalId signal) const { return m_edges[signal]; }
    // A literal of that side which equals the node, or 0.
    Literal signalOf(NodeId node, Side side) const {
        return node < m_endOfCircuits ? m_signals[node][indexOf(side)] : Literal();
    }
    // A bit for each side whose gates the node is part of.
    unsigned sidesOf(NodeId node) const { return m_sides[node]; }
    // The first node that it is proved to equal, which may be itself.
    Edge firstEqual(NodeId node) const { return node < m_endOfCircuits ? m_firstEquals[node] : Edge(node); }
    void noteEqual(Edge a, Edge b);
    // Larger for a node than for its fan-ins. One of ours stands just after the last gate that it reads.
    std::uint64_t rankOf(NodeId node) const { return std::uint64_t{m_places[node]} << 32 | node; }

    Samples samplesOf(Edge edge) const { return m_samples[edge.variable()] ^ edge.negated(); }
    Word wordOf(Edge edge, std::size_t word) const {
        return m_samples[edge.variable()].bits[word] ^ maskOf(edge.negated());
    }
    Word keyOf(NodeId node) const { return m_keys[node]; }
    // Without the cut that is the node itself.
    std::span<const SmallCut> cutsOf(NodeId node) const {
        return std::span(m_cuts).subspan(m_cutStarts[node], m_cutStarts[node + 1] - m_cutStarts[node]);
    }
    bool isParity(NodeId node) const { return std::ranges::any_of(cutsOf(node), &SmallCut::isParity); }

    Edge conjunction(Edge a, Edge b) { return grown(m_aig.conjunction(a, b)); }
    Edge parity(Edge a, Edge b) { return grown(m_aig.parity(a, b)); }
    Edge majority(Edge a, Edge b, Edge c);

private:
    void mergeWithinSides(const CircuitPair& pair, std::span<const Edge> proved, Refutation* refutation);
    Edge grown(Edge edge);
    void addCuts(NodeId gate);

    Aig m_aig;
    NodeId m_endOfCircuits = 0;
    std::vector<Edge> m_edges; // by signal
    // The rest are by node.
    std::vector<std::array<Literal, 2>> m_signals;
    std::vector<std::uint8_t> m_sides;
    std::vector<Edge> m_firstEquals;
    std::vector<NodeId> m_places;
    std::vector<Samples> m_samples;
    std::vector<Word> m_keys;
    std::vector<std::uint32_t> m_cutStarts;
    std::vector<SmallCut> m_cuts;
};

} // namespace cutscope

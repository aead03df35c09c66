#pragma once

#include "engine/sums/adder_window.h"
#include "engine/sums/sum_graph.h"
#include "engine/sweep/refutation.h"

#include <gmpxx.h>
#include <unordered_set>

namespace cutscope {

// A node with its weight in a sum.
struct WeightedNode {
    NodeId node = 0;
    mpz_class weight;
};

// Finds the adders behind the bits of a sum, however they compute their carries, and proves each bit equal to that of
// a ripple adder on the same operands.
class RippleRepair {
public:
    RippleRepair(SumGraph& graph, Refutation* refutation) : m_graph(graph), m_proof(refutation, graph.aig()) {}

    // The weights are modulo 2 to the `bits`, and unless any is wanted, only an adder that the first term reads is
    // repaired. It looks only at neighbours of which one is new to it. Gives whether it proved anything.
    bool repair(std::vector<WeightedNode> terms, std::size_t bits, bool isAnyWanted, Budget& budget);
    bool hasSeen(NodeId node) const { return m_seen.contains(node); }
    void forgetSeen() { m_seen.clear(); }
    // The ripple adder's bit, or the node itself.
    Edge plainBitOf(NodeId node) const;
    const std::map<NodeId, Edge>& plainBits() const { return m_plainBits; }

private:
    // bit + 2 carry is the sum of the operands and of the carry of the cell before.
    struct Cell {
        Edge bit;
        std::array<Edge, 3> operands; // the third only in the first cell
        Samples carry;
        Word learnedCarry = 0;
        mpz_class weight;
        NodeId lastOperand = 0;
        std::optional<std::size_t> before;
    };
    // A bit or a carry of the circuit, and that of the ripple adder.
    struct Claim {
        Edge own;
        Edge plain;
        bool isBit = false;

        bool operator==(const Claim&) const = default;
    };
    using Weights = std::multimap<mpz_class, NodeId>;

    void listOperands();
    std::vector<Cell> firstCells(const WeightedNode& term) const;
    void addNextCells(std::vector<Cell>& cells, std::size_t last, Edge bit, const mpz_class& weight,
                      std::size_t layer) const;
    std::vector<Cell> longestChain(const WeightedNode& term, const Weights& weights, const mpz_class& modulus) const;
    std::vector<Edge> nodesLike(const Samples& samples) const;
    std::vector<bool> nodesBelow(std::span<const WeightedNode> terms) const;
    std::vector<Claim> claimsOf(std::span<const Cell> chain);
    // False if it has learned a difference, so that another chain may be found.
    bool prove(std::span<const Claim> claims, AdderWindow& window, Budget& budget);
    void repairChain(std::vector<Cell>& chain, const WeightedNode& term, const Weights& weights,
                     const mpz_class& modulus, Budget& budget);
    Word learnedOf(Edge edge) const {
        return m_learned.empty()
                   ? 0
                   : (m_learned.at(edge.variable()) ^ maskOf(edge.negated())) & ((Word{1} << m_learnedCount) - 1);
    }
    Cell cellOf(Edge bit, std::array<Edge, 3> inputs, const Cell* before) const;

    SumGraph& m_graph;
    ProofView m_proof;

    // By the key of their parity: the two nodes that some gate reads, and each node alone.
    std::unordered_multimap<Word, std::array<NodeId, 2>> m_operands;
    // Values that tell wrong operands of one adder from the right ones, where its long carries escape simulation.
    std::vector<Word> m_learned;
    unsigned m_learnedCount = 0;
    std::unordered_map<NodeId, Edge> m_carriesInto; // by a bit of ours
    std::unordered_set<NodeId> m_seen;
    std::map<NodeId, Edge> m_plainBits;
};

} // namespace cutscope

#pragma once

#include "engine/sums/sum_graph.h"

#include <gmpxx.h>
#include <map>
#include <set>

namespace cutscope {

// A product of nodes, the one of the highest rank first. With none it is the constant 1.
using NodeProduct = std::vector<NodeId>;

struct SumTerm {
    NodeProduct nodes;
    mpz_class weight;
};

// Terms that add up to 0 on every input, and so may be taken from a sum, each multiplied by `factor`.
struct SumStep {
    std::vector<SumTerm> identity;
    NodeProduct factor = {};
    // On all values of these, by the gates above them. With none it follows from facts that SAT has proved.
    std::vector<NodeId> leaves = {};
    std::size_t heads = 1; // so many of the first terms give way to the rest
};

// The weight modulo 2 to the `bits`, with a sign.
mpz_class nearestToZero(const mpz_class& weight, std::size_t bits);

void addEdgeTerm(std::vector<SumTerm>& terms, Edge edge, const mpz_class& weight);

// A table as a polynomial: a coefficient for each set of its leaves.
using Coefficients = std::array<int, 8>;
Coefficients coefficientsOf(std::uint8_t table);

using ProductKey = std::vector<std::uint64_t>; // ranks, the highest first

inline NodeId nodeOfRank(std::uint64_t rank) {
    return static_cast<NodeId>(rank);
}

// What is left of a sum modulo 2 to the `bits`, with the steps that led there.
class RunningSum {
public:
    using Terms = std::map<ProductKey, mpz_class, std::greater<>>; // the latest first

    RunningSum(const SumGraph& graph, std::size_t bits, std::size_t topColumns)
        : m_graph(graph), m_bits(bits), m_linearBits(bits - topColumns) {}

    std::size_t bits() const { return m_bits; }
    bool hasTopColumns() const { return m_linearBits < m_bits; }
    const Terms& terms() const { return m_terms; }
    const Terms& aside() const { return m_aside; }
    const std::vector<SumStep>& steps() const { return m_steps; }
    std::vector<SumStep> releaseSteps() { return std::move(m_steps); }
    std::size_t productCount() const { return m_terms.size() - m_dots - m_terms.count({}); }
    std::size_t mostDots() const { return m_mostDots; }
    // So far, of more factors than a partial product has.
    std::size_t longProducts() const { return m_longProducts; }
    // The terms that have changed since they were last taken from here.
    std::set<ProductKey, std::greater<>>& changed() { return m_changed; }

    ProductKey keyOf(const NodeProduct& nodes, ProductKey key = {}) const;
    bool vanishes(const mpz_class& weight) const { return mpz_divisible_2exp_p(weight.get_mpz_t(), m_bits) != 0; }
    bool isAtTop(const mpz_class& weight) const { return mpz_divisible_2exp_p(weight.get_mpz_t(), m_linearBits) != 0; }

    void add(const ProductKey& key, const mpz_class& weight);
    void setAside(const ProductKey& key, const mpz_class& weight);
    void take(std::vector<SumTerm> identity, const ProductKey& factor, std::span<const NodeId> leaves = {},
              std::size_t heads = 1);
    // The product's first node gives way to its equal.
    void replace(const ProductKey& key, Edge equal);
    // `heads` have the cut's leaves, and `sum` is what they add up to.
    void replaceByLeaves(std::vector<SumTerm> heads, const std::array<mpz_class, 8>& sum, const SmallCut& cut,
                         const ProductKey& factor);

private:
    const SumGraph& m_graph;
    std::size_t m_bits;
    std::size_t m_linearBits;
    Terms m_terms;
    Terms m_aside;
    std::vector<SumStep> m_steps;
    std::set<ProductKey, std::greater<>> m_changed;
    std::size_t m_dots = 0; // the terms of one node
    std::size_t m_mostDots = 0;
    std::size_t m_longProducts = 0;
};

} // namespace cutscope

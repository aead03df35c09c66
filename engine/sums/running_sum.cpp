#include "engine/sums/running_sum.h"

namespace cutscope {

mpz_class nearestToZero(const mpz_class& weight, std::size_t bits) {
    mpz_class rest;
    mpz_fdiv_r_2exp(rest.get_mpz_t(), weight.get_mpz_t(), bits);
    return rest > mpz_class(1) << (bits - 1) ? mpz_class(rest - (mpz_class(1) << bits)) : rest;
}

void addEdgeTerm(std::vector<SumTerm>& terms, Edge edge, const mpz_class& weight) {
    if (edge.negated()) {
        terms.push_back({{}, weight});
    }
    if (!edge.isConstant()) {
        terms.push_back({{edge.variable()}, edge.negated() ? mpz_class(-weight) : weight});
    }
}

Coefficients coefficientsOf(std::uint8_t table) {
    Coefficients all{};
    for (unsigned row = 0; row < all.size(); ++row) {
        all[row] = table >> row & 1;
    }
    for (const unsigned bit : {1U, 2U, 4U}) {
        for (unsigned row = 0; row < all.size(); ++row) {
            all[row] -= (row & bit) != 0 ? all[row ^ bit] : 0;
        }
    }
    return all;
}

ProductKey RunningSum::keyOf(const NodeProduct& nodes, ProductKey key) const {
    for (const NodeId node : nodes) {
        const std::uint64_t rank = m_graph.rankOf(node);
        if (const auto place = std::ranges::lower_bound(key, rank, std::greater());
            place == key.end() || *place != rank) {
            key.insert(place, rank);
        }
    }
    return key;
}

void RunningSum::setAside(const ProductKey& key, const mpz_class& weight) {
    m_aside[key] += weight;
    add(key, -weight);
}

void RunningSum::add(const ProductKey& key, const mpz_class& weight) {
    constexpr std::size_t mostFactorsOfAShortProduct = 6;
    const auto [term, isNew] = m_terms.try_emplace(key);
    m_longProducts += isNew && key.size() > mostFactorsOfAShortProduct ? 1 : 0;
    m_dots += isNew && key.size() == 1 ? 1 : 0;
    m_mostDots = std::max(m_mostDots, m_dots);
    term->second += weight;
    mpz_fdiv_r_2exp(term->second.get_mpz_t(), term->second.get_mpz_t(), m_bits);
    if (term->second == 0) {
        m_dots -= key.size() == 1 ? 1 : 0;
        m_terms.erase(term);
    } else if (!key.empty() && m_graph.aig().isGate(nodeOfRank(key[0]))) {
        m_changed.insert(key);
    }
}

void RunningSum::take(std::vector<SumTerm> identity, const ProductKey& factor, std::span<const NodeId> leaves,
                      std::size_t heads) {
    std::erase_if(identity, [this](const SumTerm& term) { return vanishes(term.weight); });
    std::ranges::for_each(identity, [&](const SumTerm& term) { add(keyOf(term.nodes, factor), -term.weight); });
    SumStep& step = m_steps.emplace_back(SumStep{std::move(identity), {}, {leaves.begin(), leaves.end()}, heads});
    std::ranges::transform(factor, std::back_inserter(step.factor), nodeOfRank);
}

void RunningSum::replace(const ProductKey& key, Edge equal) {
    const mpz_class& weight = m_terms.at(key);
    std::vector<SumTerm> identity{{{nodeOfRank(key[0])}, weight}};
    addEdgeTerm(identity, equal, -weight);
    take(std::move(identity), {key.begin() + 1, key.end()});
}

void RunningSum::replaceByLeaves(std::vector<SumTerm> heads, const std::array<mpz_class, 8>& sum, const SmallCut& cut,
                                 const ProductKey& factor) {
    const std::size_t headCount = heads.size();
    for (unsigned set = 0; set < sum.size(); ++set) {
        if (!vanishes(sum[set])) {
            SumTerm& term = heads.emplace_back(SumTerm{{}, -sum[set]});
            std::ranges::copy_if(cut.leaves, std::back_inserter(term.nodes),
                                 [&](const NodeId& leaf) { return (set >> (&leaf - cut.leaves.data()) & 1) != 0; });
        }
    }
    take(std::move(heads), factor, std::span(cut.leaves).first(cut.size()), headCount);
}

} // namespace cutscope

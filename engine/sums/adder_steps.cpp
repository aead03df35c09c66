#include "engine/sums/adder_steps.h"

#include <bit>

namespace cutscope {

bool AdderSteps::takeIfLinear(const ProductKey& key, const SmallCut& cut, const Member* partner) {
    const ProductKey factor(key.begin() + 1, key.end());
    const auto other =
        partner != nullptr ? m_sum.terms().find(m_sum.keyOf({partner->node}, factor)) : m_sum.terms().end();
    if (partner != nullptr &&
        (other == m_sum.terms().end() || other->first.size() != key.size() || partner->node == nodeOfRank(key[0]))) {
        return false;
    }
    const mpz_class& weight = m_sum.terms().at(key);
    const Coefficients own = coefficientsOf(cut.table);
    const Coefficients theirs = partner != nullptr ? coefficientsOf(partner->table) : Coefficients();
    std::array<mpz_class, 8> sum;
    for (const unsigned set : {3, 5, 6, 7, 0, 1, 2, 4}) {
        sum[set] = weight * own[set];
        if (partner != nullptr) {
            sum[set] += other->second * theirs[set];
        }
        if (std::popcount(set) > 1 && !m_sum.vanishes(sum[set])) {
            return false;
        }
    }
    std::vector<SumTerm> heads{{{nodeOfRank(key[0])}, weight}};
    if (partner != nullptr) {
        heads.push_back({{partner->node}, other->second});
    }
    m_sum.replaceByLeaves(std::move(heads), sum, cut, factor);
    return true;
}

bool AdderSteps::takeAdder(const ProductKey& key) {
    const NodeId node = nodeOfRank(key[0]);
    const bool isNew = m_listed.insert(node).second;
    for (const SmallCut& cut : isNew ? m_graph.cutsOf(node) : std::span<const SmallCut>()) {
        m_members[cut.leaves].push_back({node, cut.table});
    }
    for (const SmallCut& cut : m_graph.cutsOf(node)) {
        for (const Member& partner : m_members[cut.leaves]) {
            if (partner.node != node && (cut.isParity() || SmallCut{cut.leaves, partner.table}.isParity()) &&
                takeIfLinear(key, cut, &partner)) {
                return true;
            }
        }
    }
    return std::ranges::any_of(m_graph.cutsOf(node),
                               [&](const SmallCut& cut) { return cut.isParity() && takeIfLinear(key, cut, nullptr); });
}

bool AdderSteps::evenOutAdder(const ProductKey& key) {
    for (const SmallCut& cut : m_graph.cutsOf(nodeOfRank(key[0]))) {
        for (const Member& partner : m_members[cut.leaves]) {
            const bool isSum = cut.isParity();
            const auto other = m_sum.terms().find(m_sum.keyOf({partner.node}));
            if (other == m_sum.terms().end() || isSum == SmallCut{cut.leaves, partner.table}.isParity()) {
                continue;
            }
            const auto& [carry, weight] = isSum ? *other : *m_sum.terms().find(key);
            const Coefficients ofSum = coefficientsOf(isSum ? cut.table : partner.table);
            const Coefficients ofCarry = coefficientsOf(isSum ? partner.table : cut.table);
            const mpz_class& sumWeight = isSum ? m_sum.terms().at(key) : other->second;
            const mpz_class excess = weight + sumWeight * ofSum[3] * ofCarry[3];
            const auto cancels = [&](unsigned set) { return ofSum[set] == ofSum[3] * ofCarry[3] * ofCarry[set]; };
            if (m_sum.isAtTop(excess) && !m_sum.vanishes(excess) &&
                std::ranges::all_of(std::array{3U, 5U, 6U, 7U}, cancels)) {
                m_sum.setAside(ProductKey(carry), excess);
                return true;
            }
        }
    }
    return false;
}

// Those of twice the weight that have a small cut which starts at one of the nodes.
std::vector<WeightedNode> AdderSteps::carriesOn(const std::set<NodeId>& nodes, const mpz_class& weight) const {
    std::vector<WeightedNode> carries;
    for (const NodeId leaf : nodes) {
        for (auto cut = m_members.lower_bound({leaf}); cut != m_members.end() && cut->first[0] == leaf; ++cut) {
            for (const Member& member : cut->second) {
                const auto term = m_sum.terms().find(m_sum.keyOf({member.node}));
                if (term != m_sum.terms().end() && std::ranges::count(carries, member.node, &WeightedNode::node) == 0 &&
                    (m_sum.vanishes(term->second - 2 * weight) || m_sum.vanishes(term->second + 2 * weight))) {
                    carries.push_back({member.node, term->second});
                }
            }
        }
    }
    return carries;
}

void AdderSteps::takeCompressor(std::uint64_t rank) {
    const auto term = m_sum.terms().find({rank});
    if (term == m_sum.terms().end()) {
        return;
    }
    const std::vector<std::vector<NodeId>> sets = parityLeaves(m_graph, nodeOfRank(rank));
    std::set<NodeId> near;
    std::ranges::for_each(sets, [&](const std::vector<NodeId>& leaves) { near.insert(leaves.begin(), leaves.end()); });
    const std::vector<WeightedNode> carries = carriesOn(near, term->second);
    for (const std::vector<NodeId>& leaves : carries.empty() ? std::span<const std::vector<NodeId>>() : sets) {
        if (const std::optional<Compressor> cell =
                compressorOn(m_graph, leaves, {nodeOfRank(rank), term->second}, carries, m_sum.bits())) {
            std::vector<SumTerm> identity;
            std::ranges::for_each(cell->outputs, [&](const WeightedNode& each) {
                identity.push_back({{each.node}, each.weight});
            });
            for (std::size_t at = 0; at < cell->sum.size(); ++at) {
                identity.push_back({at == 0 ? NodeProduct() : NodeProduct{leaves[at - 1]}, -cell->sum[at]});
            }
            return m_sum.take(std::move(identity), {}, leaves, cell->outputs.size());
        }
    }
}

} // namespace cutscope

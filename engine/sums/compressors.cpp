#include "engine/sums/compressors.h"

#include "engine/logic/truth_table.h"

#include <bit>

namespace cutscope {

namespace {

constexpr std::size_t fewestCompressed = 4;
constexpr std::size_t mostParitySets = 40;
constexpr std::size_t mostCarriesTried = 6;
constexpr int deepestCompressor = 12;

// Nothing if the node reads more than the leaves, which `tables` starts with.
std::optional<TruthTable> tableWithin(const Aig& aig, Edge edge, NodeId firstLeaf, std::map<NodeId, TruthTable>& tables,
                                      int depth = 0) {
    const NodeId node = edge.variable();
    if (!tables.contains(node)) {
        const bool isInside = node > firstLeaf && aig.isGate(node) && depth < deepestCompressor;
        const auto first = isInside ? tableWithin(aig, aig.first(node), firstLeaf, tables, depth + 1) : std::nullopt;
        const auto second = first ? tableWithin(aig, aig.second(node), firstLeaf, tables, depth + 1) : std::nullopt;
        if (!first || !second) {
            return std::nullopt;
        }
        tables[node] = *first & *second;
    }
    return tables[node] ^ maskOf(edge.negated());
}

} // namespace

std::vector<std::vector<NodeId>> parityLeaves(const SumGraph& graph, NodeId node) {
    std::vector<std::vector<NodeId>> sets{{node}};
    for (std::size_t at = 0; at < sets.size() && sets.size() < mostParitySets; ++at) {
        for (const NodeId leaf : std::vector(sets[at])) {
            for (const SmallCut& cut : graph.cutsOf(leaf)) {
                std::vector<NodeId> wider;
                if (cut.isParity()) {
                    std::ranges::set_union(sets[at], std::span(cut.leaves).first(cut.size()),
                                           std::back_inserter(wider));
                    std::erase(wider, leaf);
                }
                if (!wider.empty() && wider.size() <= tableVariables && std::ranges::count(sets, wider) == 0) {
                    sets.push_back(std::move(wider));
                }
            }
        }
    }
    std::erase_if(sets, [](const std::vector<NodeId>& leaves) { return leaves.size() < fewestCompressed; });
    return sets;
}

std::optional<Compressor> compressorOn(const SumGraph& graph, std::span<const NodeId> leaves, const WeightedNode& sum,
                                       std::span<const WeightedNode> carries, std::size_t bits) {
    std::map<NodeId, TruthTable> tables;
    std::ranges::for_each(leaves, [&](NodeId leaf) { tables.emplace(leaf, variableTables[tables.size()]); });
    std::vector<std::pair<const WeightedNode*, TruthTable>> outputs;
    for (std::size_t at = 0; at <= carries.size() && outputs.size() <= mostCarriesTried; ++at) {
        const WeightedNode& each = at == 0 ? sum : carries[at - 1];
        if (const auto table = std::ranges::count(leaves, each.node) > 0
                                   ? std::nullopt
                                   : tableWithin(graph.aig(), Edge(each.node), leaves[0], tables)) {
            outputs.emplace_back(&each, *table);
        } else if (at == 0) {
            return std::nullopt;
        }
    }
    for (unsigned chosen = 3; chosen < 1U << outputs.size(); chosen += 2) {
        Compressor cell{{}, {leaves.begin(), leaves.end()}, {}};
        const auto totalIn = [&](unsigned row) {
            mpz_class total;
            for (std::size_t at = 0; at < outputs.size(); ++at) {
                total += (chosen >> at & outputs[at].second >> row & 1) != 0 ? outputs[at].first->weight : 0;
            }
            return total;
        };
        cell.sum.push_back(totalIn(0));
        std::vector<mpz_class> linear = cell.sum; // by row
        bool isLinear = true;
        for (unsigned row = 1; row < 1U << leaves.size() && isLinear; ++row) {
            if (std::has_single_bit(row)) {
                cell.sum.emplace_back(totalIn(row) - cell.sum[0]);
            }
            linear.emplace_back(linear[row - std::bit_floor(row)] + cell.sum.back());
            isLinear = mpz_congruent_2exp_p(linear.back().get_mpz_t(), totalIn(row).get_mpz_t(), bits) != 0;
        }
        for (std::size_t at = 0; at < outputs.size() && isLinear; ++at) {
            cell.outputs.insert(cell.outputs.end(), chosen >> at & 1, *outputs[at].first);
        }
        if (isLinear) {
            return cell;
        }
    }
    return std::nullopt;
}

} // namespace cutscope

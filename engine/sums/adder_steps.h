#pragma once

#include "engine/sums/compressors.h"
#include "engine/sums/running_sum.h"

#include <unordered_set>

namespace cutscope {

// The steps that keep a sum linear: the outputs of an adder or a compressor give way to its inputs.
class AdderSteps {
public:
    AdderSteps(const SumGraph& graph, RunningSum& sum) : m_graph(graph), m_sum(sum) {}

    // Whether the product's first node was the output of an adder.
    bool takeAdder(const ProductKey& key);
    // A carry may have a part of its weight in the top columns, or lack one. Gives whether that was set aside.
    bool evenOutAdder(const ProductKey& key);
    void takeCompressor(std::uint64_t rank);

private:
    struct Member {
        NodeId node;
        std::uint8_t table;
    };

    bool takeIfLinear(const ProductKey& key, const SmallCut& cut, const Member* partner);
    std::vector<WeightedNode> carriesOn(const std::set<NodeId>& nodes, const mpz_class& weight) const;

    const SumGraph& m_graph;
    RunningSum& m_sum;
    std::unordered_set<NodeId> m_listed;                            // among the members
    std::map<std::array<NodeId, 3>, std::vector<Member>> m_members; // by the leaves of a cut
};

} // namespace cutscope

#pragma once

#include "engine/sums/ripple_repair.h"

namespace cutscope {

// A cell that adds four to six bits at once, as a 4:2 compressor does: its outputs, each times its weight, add up to a
// linear sum of its leaves.
struct Compressor {
    std::vector<WeightedNode> outputs;
    std::vector<NodeId> leaves;
    std::vector<mpz_class> sum; // the constant, and then the weight of each leaf
};

// The sets of four to six nodes whose parity this node is.
std::vector<std::vector<NodeId>> parityLeaves(const SumGraph& graph, NodeId node);

// The cell on these leaves that has the sum and some of the carries as its outputs, modulo 2 to the `bits`.
std::optional<Compressor> compressorOn(const SumGraph& graph, std::span<const NodeId> leaves, const WeightedNode& sum,
                                       std::span<const WeightedNode> carries, std::size_t bits);

} // namespace cutscope

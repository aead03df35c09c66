#pragma once

#include "engine/sums/sum_graph.h"
#include "engine/support/budget.h"

namespace cutscope {

// A bit that both circuits seem to compute.
struct TwinBit {
    Edge left;
    Edge right;
};
// The bits of a number, the least significant first.
using TwinWord = std::vector<TwinBit>;

// Words with a bit that is not proved yet, the long ones first, and of those the ones nearer to the inputs. No name or
// order of ports is used: a bit is the one above another if it takes that one's carry when something is added there.
// There are none if more pairs of signals than `mostOpenTwins` seem equal and are not proved.
std::vector<TwinWord> findWords(const CircuitPair& pair, const SumGraph& graph, std::size_t mostOpenTwins,
                                Budget& budget);

} // namespace cutscope

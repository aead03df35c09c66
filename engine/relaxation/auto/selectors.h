#pragma once

#include "engine/sweep/miter.h"

namespace cutscope {

// The few inputs that lie just below many of these outputs, on both sides. Synthesis draws such a selector into the
// last gates of a word, whose bits are then no signals until it is fixed.
std::vector<NodeId> selectorsOf(const Miter& miter, std::span<const PortPair> outputs);

// For `lowerPair`: what the miter has merged, with each selector as the constant that its bit of `values` gives.
std::unordered_map<SignalId, Literal> equalitiesInCase(const CircuitPair& pair, const Miter& miter,
                                                       std::span<const NodeId> selectors, unsigned values);

} // namespace cutscope

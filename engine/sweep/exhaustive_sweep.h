#pragma once

#include "engine/sweep/miter.h"
#include "engine/sweep/pattern_pool.h"

namespace cutscope {

// Simulates every input of as many of these outputs as `mostCost` allows, and merges all the nodes in
// their cones that never differ. An input on which an output differs goes into the pool. It states nothing in a
// refutation. Gives nothing if no output has so few inputs.
std::optional<Miter> sweptExhaustively(const Miter& miter, std::span<const PortPair> outputs, PatternPool& patterns,
                                       std::uint64_t mostCost, Budget& budget);

} // namespace cutscope

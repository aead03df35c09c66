#pragma once

#include "engine/relaxation/auto/guard_search.h"

namespace cutscope {

// Adds each region's cofactors to the graph: its gates once more for each case, with the guards as constants.
// Cofactors are ordinary nodes, so a sweep proves a guarded definition as it proves an equality, and each stands just
// before its node, so that the sweep has met it by then.
Miter splitOnGuards(const Miter& miter, const std::vector<GuardedRegion>& regions);

// Rebuilds each output that is not proved yet as a choice among its cofactors. Where the two sides' cofactors are
// merged the choices hash together, and otherwise what is left to prove no longer reads the guarded gates.
Miter withOutputsByCases(const CircuitPair& pair, const Miter& miter);

} // namespace cutscope

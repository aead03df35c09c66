#pragma once

#include "engine/relaxation/over_time/over_time.h"

namespace cutscope {

// Replays a run on the gates as read, and gives the outputs that differ in its last cycle. There are none unless it is
// a run from the start and through the reset, and none whose left value depends on a stored x.
std::vector<std::size_t> outputsShownApart(const CircuitPair& pair, const Run& run);

} // namespace cutscope

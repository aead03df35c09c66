#pragma once

#include "engine/relaxation/auto/definitions.h"

namespace cutscope {

// Cuts on which each defined signal has the signals that define it beside it, for as long as it lies on them.
Cuts alignedCuts(const CircuitPair& pair, const Definitions& definitions);

} // namespace cutscope

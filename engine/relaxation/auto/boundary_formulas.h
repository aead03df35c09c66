#pragma once

#include "engine/relaxation/auto/definitions.h"
#include "engine/relaxation/check_result.h"

namespace cutscope {

// Fills in the result's relations and summaries from proved definitions. The result comes with its cuts and its
// outputs' verdicts. Cuts after `lastEnded` stay open; one up to it that is not exact gets `otherwise`.
void buildBoundaryFormulas(const CircuitPair& pair, Definitions definitions, CutIndex lastEnded, CutStatus otherwise,
                           CheckResult& result);

} // namespace cutscope

#pragma once

#include "engine/relaxation/blocks/correlation.h"
#include "engine/relaxation/check_result.h"

namespace cutscope {

// Equivalent if each output's correlation function makes its two signals equal, and else undecided: a table may hold
// rows that no input gives. The cuts follow the blocks, and their formulas are the correlation functions.
CheckResult judgeByCorrelations(const CircuitPair& pair, const Partition& partition, const Correlations& correlations,
                                Budget& budget);

} // namespace cutscope

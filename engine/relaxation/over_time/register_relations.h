#pragma once

#include "engine/relaxation/over_time/over_time.h"

namespace cutscope {

// Gives a result its cuts and their formulas: the relation between the registers on the first cut, the inner signals
// that are equal under it, and on the last cut the same relation between the registers' next values.
void layOverCuts(const CircuitPair& pair, const RelationSearchState& state, std::span<const Cnf> claims, CutMode mode,
                 Budget& budget, CheckResult& result);

// The same clause about the next cycle. Nothing unless it is about registers that just take their next values.
std::optional<Clause> oneCycleLater(const CircuitPair& pair, Clause clause);

} // namespace cutscope

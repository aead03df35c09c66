#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

struct CutShape {
    std::size_t signalCount = 0;
    std::size_t clauseCount = 0;
    std::size_t widestClause = 0;
};

// By cut.
std::vector<CutShape> cutShapes(const CheckResult& result);

// By signal, from 0 to 1, on a logarithmic scale of the steps spent on it.
std::vector<float> heatMap(const CheckResult& result);

// What took longest, the longest first: target clauses under `exact` and `local`, and signals under `auto`, each as a
// clause of one literal. With a cut, only those on it.
std::vector<TargetEffort> slowestTargets(const CheckResult& result, std::optional<CutIndex> cut, std::size_t count);

} // namespace cutscope

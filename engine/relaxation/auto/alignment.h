#pragma once

#include "engine/relaxation/auto/definitions.h"

namespace cutscope {

// Cuts on which each defined signal has the signals that define it beside it, for as long as it lies on them.
Cuts alignedCuts(const CircuitPair& pair, const Definitions& definitions);

// Exactness may make a cut this many times as wide as the gates need it, or as wide as they need any cut, or this wide
// in any case.
constexpr std::size_t mostTimesAsWide = 4;
constexpr std::size_t widthAlwaysAllowed = 64;

// The same cuts, with the signals of further definitions kept as well, except on a cut that would become too wide.
// `widthsIfExact` gets, by cut, what each from the first such cut on would have come to, and else 0.
Cuts widenedCuts(const CircuitPair& pair, const Cuts& aligned, const Definitions& definitions,
                 std::vector<std::size_t>& widthsIfExact);

} // namespace cutscope

#pragma once

#include "engine/circuit/circuit_pair.h"

namespace cutscope {

struct LikelyReset {
    std::string input;
    bool value = false;
};

// If some register has no start value and no reset is given: the input that alone gives the most registers a value
// within a few cycles, if one gives any.
std::optional<LikelyReset> likelyReset(const CircuitPair& pair);

} // namespace cutscope

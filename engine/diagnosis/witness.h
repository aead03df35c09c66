#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

// Two unequal inputs whose cut values the formula still allows, though no equal inputs give them.
struct Witness {
    // In the order of the pair's inputs.
    std::vector<bool> left;
    std::vector<bool> right;
    // Over the cut's signals: false under the witness, and proved true whenever the inputs are equal.
    Clause excluding;
};

// Every signal's value when each circuit gets its own input.
std::vector<bool> valuesUnder(const CircuitPair& pair, const Witness& witness);

} // namespace cutscope

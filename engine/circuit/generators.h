#pragma once

#include "engine/circuit/circuit.h"

#include <utility>

namespace cutscope {

// Equivalent pairs that are alike but share few or no equal signals.
struct Family {
    std::string_view name;
    std::string_view description;
    int minBits = 1;
    int maxBits = 1;
};

std::span<const Family> families();

// The left and the right circuit. Throws std::invalid_argument for an unknown family or bits out of its range.
std::pair<Circuit, Circuit> generatePair(std::string_view family, int bits);

} // namespace cutscope

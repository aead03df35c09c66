#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

// What `auto` proves with the cuts aligned, given a few steps for each signal.
std::vector<Relation> quickRelations(const CircuitPair& pair, Budget& budget);

} // namespace cutscope

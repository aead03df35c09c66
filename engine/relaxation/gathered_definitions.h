#pragma once

#include "engine/relaxation/relation.h"

namespace cutscope {

// Gathers the single clauses that define a signal by the other side's, if they leave it no choice.
std::vector<Relation> withWideDefinitions(const CircuitPair& pair, std::vector<Relation> relations);

} // namespace cutscope

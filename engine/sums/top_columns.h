#pragma once

#include "engine/sums/running_sum.h"
#include "engine/sweep/prover.h"

namespace cutscope {

// Synthesis rewrites a word's top columns with what it knows of their few carries, such as that two never meet, and
// leaves no adders there. What is left of a sum in those columns is therefore added up by gates of our own, and SAT
// shows that each bit of that is 0. These are the steps, or nothing if it does not.
std::optional<std::vector<SumStep>> stepsByAddingUp(SumGraph& graph, const std::vector<SumTerm>& terms,
                                                    std::size_t bits, Prover& sat, Budget& budget);

} // namespace cutscope

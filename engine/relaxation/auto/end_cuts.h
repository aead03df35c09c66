#pragma once

#include "engine/relaxation/auto/definitions.h"
#include "engine/relaxation/solver_run.h"

#include <functional>

namespace cutscope {

// Proved definitions, and the cuts that were placed for them.
struct DefinedCuts {
    Definitions definitions;
    Cuts cuts;
    std::vector<std::size_t> widthsIfExact = {}; // as widenedCuts() gives them
    std::vector<SolverRun> runs = {};
};

// From the definitions that a sweep gives to one for every signal of a side, which ends each cut by Proposition 4. The
// side may change, to the one that keeps the cuts narrower. `progress` is called after each new definition, with a
// way to get all those so far, on the cuts as they were.
DefinedCuts endCuts(const CircuitPair& pair, const Miter& miter, CutMode mode, DefinedCuts start, Budget& budget,
                    const std::function<void(const std::function<DefinedCuts()>&)>& progress);

} // namespace cutscope

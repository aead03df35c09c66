#pragma once

#include "engine/support/budget.h"
#include "engine/sweep/miter.h"

namespace cutscope {

// A leaf of a decision tree on guards.
struct ForcedCase {
    std::vector<Edge> given;
    // Those, and what follows from them by unit propagation: a grant that is on turns the others off.
    std::vector<Edge> forced;
};

// Cases in the order of a CaseSplit, and the nodes that are worth splitting into them.
struct GuardedRegion {
    std::vector<ForcedCase> cases;
    std::vector<bool> nodes;
};

enum class GuardEffort {
    Quick,    // the likeliest guard of each side, and more only for arithmetic
    Thorough, // for what SAT has failed on
};

// Looks for guards that explain why the circuits have no equal signals: in each of their cases, what was unmatched is
// constant or has its equal on the other side. It only proposes, and finds none for circuits that match as they are.
std::vector<GuardedRegion> findGuardedRegions(const CircuitPair& pair, const Miter& miter, GuardEffort effort,
                                              Budget& budget);

} // namespace cutscope

#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

struct Breakpoint {
    enum Kind { AtCut, Mentions, LargerThan };

    Kind kind = AtCut;
    std::size_t value = 0; // the cut, the signal, or the number of clauses

    bool operator==(const Breakpoint&) const = default;
};

// "at cut 3", "when a clause mentions n7′", "when a formula passes 100 clauses"
std::string describeBreakpoint(const CircuitPair& pair, const Breakpoint& breakpoint);

// Whether a run should pause now that this cut has ended: it is the cut, a clause that is new on it mentions the
// signal, or its formula is larger than the size and the one before was not.
bool isHit(const Breakpoint& breakpoint, const CheckResult& snapshot, CutIndex cut);

} // namespace cutscope

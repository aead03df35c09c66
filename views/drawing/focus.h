#pragma once

#include "engine/relaxation/cuts.h"

namespace cutscope {

// The part of a pair that is laid out.
struct Focus {
    enum class Kind { Everything, Cones, AroundCut };

    Kind kind = Kind::Everything;
    std::vector<SignalId> roots; // of the cones
    CutIndex cut = 0;            // in the middle
    int depth = 3;               // gates behind a root, or levels on each side of the cut

    bool operator==(const Focus&) const = default;
};

} // namespace cutscope

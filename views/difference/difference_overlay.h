#pragma once

#include "views/drawing/overlay.h"
#include "views/models/difference_state.h"

namespace cutscope {

// The paths from the first divergence, the leading suspects' ranks, and the slice. In a large pair only those paths and
// the outputs that differ have their values.
DrawingOverlay differenceOverlay(const DifferenceState& state);

} // namespace cutscope

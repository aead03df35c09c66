#pragma once

#include "views/drawing/layout.h"
#include "views/drawing/viewport.h"

namespace cutscope {

// What lies under the pointer: a signal, a cut, or neither.
struct Hit {
    SignalId signal = 0;
    // The cut that was hit, or that of the signal's cuts which is nearest.
    std::optional<CutIndex> cut = std::nullopt;
};

// The middle of the gate that is nearest on the screen, as a point of the layout. Zooming towards it cannot end in
// empty space.
QPointF nearestGate(const Layout& layout, const Viewport& view, QPointF screenPoint);

Hit hitTest(const Layout& layout, const Viewport& view, QPointF screenPoint);

} // namespace cutscope

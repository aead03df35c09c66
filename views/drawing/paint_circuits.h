#pragma once

#include "views/drawing/scene.h"

namespace cutscope {

// The gates and wires in sight, in as much detail as the zoom and the scene's effort allow: symbols with names,
// symbols, blocks, or density.
void paintCircuits(QPainter& painter, const Scene& scene);

} // namespace cutscope

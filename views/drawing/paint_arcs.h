#pragma once

#include "views/drawing/scene.h"

namespace cutscope {

// On the selected cut, arcs from the signal that each relation defines to those that define it.
void paintArcs(QPainter& painter, const Scene& scene);

} // namespace cutscope

#pragma once

#include "views/drawing/scene.h"

namespace cutscope {

// Behind the circuits: a line for each cut, and the tint on what lies below the selected one.
void paintCutLines(QPainter& painter, const Scene& scene);
void paintSelectedCut(QPainter& painter, const Scene& scene);
// What stays in place while the circuits pan: the cuts' headers, and the circuits' names.
void paintMargins(QPainter& painter, const Scene& scene);

} // namespace cutscope

#pragma once

#include "views/drawing/scene.h"

namespace cutscope {

// On top of the circuits: the overlay's digits and badges, and the names of selected signals that have none in sight.
void paintMarks(QPainter& painter, const Scene& scene);

} // namespace cutscope

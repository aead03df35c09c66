#pragma once

#include "views/drawing/scene.h"

namespace cutscope {

// On top of the circuits: the overlay's digits and badges, and the selected signal's name where gates have none.
void paintMarks(QPainter& painter, const Scene& scene);

} // namespace cutscope

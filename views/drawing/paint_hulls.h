#pragma once

#include "views/drawing/scene.h"

namespace cutscope {

// Outlines each of the overlay's hulls, once in each circuit.
void paintHulls(QPainter& painter, const Scene& scene);

} // namespace cutscope

#pragma once

#include "views/drawing/emphasis.h"

namespace cutscope {

// Paints these pieces of wire with their junctions, values and buffers. Those that stand out lie on top.
void paintWires(QPainter& painter, const Scene& scene, std::span<const Segment> pieces,
                std::span<const Emphasis> emphasis);

QColor wireColor(const Scene& scene, Side side);

} // namespace cutscope

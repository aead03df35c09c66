#pragma once

#include "views/drawing/diagram.h"

#include <QPainter>

namespace cutscope {

// Draws a gate's distinctive shape with the painter's pen and brush. Its pins are at x = 0, and its output is at
// (gateWidth, 0). Bubbles are filled with `paper`.
void drawGateSymbol(QPainter& painter, const Net& gate, std::span<const Pin> pins, const QColor& paper);

// A port's outline, which points to the right.
void drawTag(QPainter& painter, const QRectF& box);

} // namespace cutscope

#pragma once

#include "views/derivation/graphs/graph_layout.h"
#include "views/drawing/theme.h"

#include <QPainter>

namespace cutscope {

// In the layout's units, and only what meets `visible`. Nodes of later steps are empty outlines.
void paintLaidOutGraph(QPainter& painter, const StepGraph& graph, const GraphLayout& layout, Step step,
                       const Theme& theme, const QRectF& visible);

// Lays the graph out, which waits for dot, and fits it into the area below its caption, in type no larger than about
// the painter's. For any thread.
void paintGraph(QPainter& painter, const QRectF& area, const StepGraph& graph, Step step, const Theme& theme);

// The whole of an SVG file, in the light theme. The caption is its title.
QString graphSvg(const StepGraph& graph, const GraphLayout& layout, Step step);

} // namespace cutscope

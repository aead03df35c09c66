#pragma once

#include "views/drawing/scene.h"

namespace cutscope {

// The selected cut's PQE problem, as EC_LoR poses it. Behind the circuits: hatching where the signals are quantified,
// and a band on the cut whose formula is taken out.
void paintProblemGround(QPainter& painter, const Scene& scene);
// At the foot of the frame.
void paintProblemLegend(QPainter& painter, const Scene& scene);

} // namespace cutscope

#include "views/drawing/scene.h"

#include "views/drawing/ink.h"
#include "views/drawing/paint_arcs.h"
#include "views/drawing/paint_circuits.h"
#include "views/drawing/paint_cuts.h"
#include "views/drawing/paint_hulls.h"
#include "views/drawing/paint_marks.h"
#include "views/drawing/paint_problem.h"

namespace cutscope {

QColor Scene::tint() const {
    return blend(theme.paper, theme.relation, 0.065);
}

void enterLayout(QPainter& painter, const Scene& scene, QPointF origin) {
    painter.save();
    painter.translate(scene.view.toScreen(origin));
    painter.scale(scene.view.zoom(), scene.view.zoom());
}

void paintScene(QPainter& painter, const Scene& scene) {
    painter.save();
    painter.setClipRect(scene.frame(), Qt::IntersectClip);
    painter.fillRect(scene.frame(), scene.theme.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    paintCutLines(painter, scene);
    paintProblemGround(painter, scene);
    paintCircuits(painter, scene);
    paintHulls(painter, scene);
    paintSelectedCut(painter, scene);
    paintArcs(painter, scene);
    paintMarks(painter, scene);
    paintMargins(painter, scene);
    paintProblemLegend(painter, scene);
    painter.restore();
}

} // namespace cutscope

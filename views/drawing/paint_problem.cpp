#include "views/drawing/paint_problem.h"

#include "views/drawing/ink.h"

namespace cutscope {

namespace {

bool posesProblem(const Scene& scene) {
    return scene.overlay.showsProblem && scene.showsSelectedCut() && scene.selection.cut > 0;
}

void hatch(QPainter& painter, const QRectF& area, const Theme& theme) {
    constexpr int spacing = 9;
    painter.save();
    painter.setClipRect(area, Qt::IntersectClip);
    painter.setPen(QPen(translucent(theme.relation, 0.2), 1));
    for (int step = 0; step * spacing < area.width() + area.height(); ++step) {
        painter.drawLine(area.topLeft() + QPointF(step * spacing, 0),
                         area.bottomLeft() + QPointF(step * spacing - area.height(), 0));
    }
    painter.restore();
}

QColor takenOutColor(const Theme& theme) {
    return translucent(theme.different, 0.35);
}

} // namespace

void paintProblemGround(QPainter& painter, const Scene& scene) {
    if (!posesProblem(scene)) {
        return;
    }
    const CutIndex cut = scene.selection.cut;
    const QRectF below = scene.view.toScreen(QRectF(0, 0, scene.layout.column(cut).cut, scene.layout.size.height()));
    hatch(painter, below.adjusted(0, 0, -6, 0) & scene.frame(), scene.theme);
    if (scene.layout.diagram.columns.contains(cut - 1)) {
        painter.fillRect(QRectF(scene.view.x(scene.layout.column(cut - 1).cut) - 4, below.top(), 8, below.height()),
                         takenOutColor(scene.theme));
    }
}

void paintProblemLegend(QPainter& painter, const Scene& scene) {
    if (!posesProblem(scene)) {
        return;
    }
    const CutIndex cut = scene.selection.cut;
    const QStringList entries{"taken out: " + cutLabel(cut - 1),
                              "kept: the gates; quantified: their signals before the cut",
                              "free: the signals of " + cutLabel(cut)};
    const QRectF strip(scene.frame().left(), scene.frame().bottom() - problemLegendHeight, scene.frame().width(),
                       problemLegendHeight);
    painter.fillRect(strip, scene.theme.paper);
    painter.setFont(drawingFont(12));
    const QFontMetricsF metrics(painter.font());
    const double squeeze = std::min(1.0, (strip.width() - 130) / metrics.horizontalAdvance(entries.join(QString())));
    double left = strip.left() + sceneMargins.left();
    for (qsizetype entry = 0; entry < entries.size(); ++entry) {
        const QRectF swatch(left, strip.top() + 5, 14, 14);
        painter.fillRect(swatch.adjusted(entry == 1 ? 0 : 3 + static_cast<double>(entry), 0,
                                         entry == 1 ? 0 : -3 - static_cast<double>(entry), 0),
                         entry == 0   ? takenOutColor(scene.theme)
                         : entry == 1 ? scene.tint()
                                      : scene.theme.relation);
        if (entry == 1) {
            hatch(painter, swatch, scene.theme);
        }
        const double width = squeeze * metrics.horizontalAdvance(entries[entry]) + 1;
        painter.setPen(scene.theme.ink);
        drawFitted(painter, QRectF(left + 18, strip.top(), width, strip.height()), Qt::AlignLeft, entries[entry]);
        left += width + 32;
    }
}

} // namespace cutscope

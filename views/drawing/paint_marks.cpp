#include "views/drawing/paint_marks.h"

#include "views/drawing/culling.h"
#include "views/drawing/emphasis.h"
#include "views/drawing/ink.h"

namespace cutscope {
namespace {

void paintDigit(QPainter& painter, const Scene& scene, const Net& net, CutIndex cut) {
    const std::optional<bool> value = valueOn(scene.overlay, net.signal, cut);
    if (!value || !net.columns.contains(cut)) {
        return;
    }
    const QColor color = scene.theme.color(net.side);
    const QRectF box(-4, -4, 8, 8);
    painter.save();
    painter.translate(scene.view.toScreen(QPointF(scene.layout.column(cut).cut + 2, scene.layout.y(net, cut))));
    painter.scale(scene.view.zoom(), scene.view.zoom());
    painter.setPen(QPen(color, 0.7));
    painter.setBrush(*value ? color : scene.theme.paper);
    painter.drawRoundedRect(box, 2, 2);
    painter.setPen(*value ? scene.theme.paper : scene.theme.ink);
    drawFitted(painter, box, Qt::AlignHCenter, QString::number(*value ? 1 : 0));
    painter.restore();
}

// A value shows where it starts, and again on the selected cut.
void paintDigits(QPainter& painter, const Scene& scene) {
    const Layout& layout = scene.layout;
    const CutIndex firstValued = scene.overlay.valueCuts.value_or(layout.diagram.columns).first;
    painter.setFont(drawingFont(8, true));
    forEachSegmentIn(layout, scene.view.visible().toAlignedRect(), [&](const Segment& piece) {
        const Net& net = layout.diagram.nets[piece.net];
        for (const CutIndex cut : {std::max(net.columns.first, firstValued), scene.selection.cut}) {
            if (net.columns.contains(cut) && piece.x1 <= layout.column(cut).cut && layout.column(cut).cut <= piece.x2) {
                paintDigit(painter, scene, net, cut);
            }
        }
    });
}

// It keeps its size at any zoom, and stands above the signal's gate.
void paintBadge(QPainter& painter, const Scene& scene, const SignalBadge& badge, const QColor& fill,
                const QColor& ink) {
    const NetId id = scene.layout.diagram.netOf(badge.signal);
    if (id == noNet) {
        return;
    }
    const QRectF gate = scene.view.toScreen(QRectF(scene.layout.gateBox(scene.layout.diagram.nets[id])));
    if (!gate.intersects(scene.view.area())) {
        return;
    }
    const QString text = shortened(badge.text);
    const double width = QFontMetricsF(painter.font()).horizontalAdvance(text) + 10;
    QRectF box(gate.center().x() - width / 2, gate.top() - 17, width, 15);
    box.moveLeft(std::max(scene.view.area().left(), std::min(box.left(), scene.view.area().right() - width)));
    if (box.top() < scene.view.area().top()) {
        box.moveTop(gate.bottom() + 2);
    }
    painter.setPen(QPen(scene.theme.paper, 1));
    painter.setBrush(fill);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(ink);
    drawFitted(painter, box, Qt::AlignHCenter, text);
}

} // namespace

void paintMarks(QPainter& painter, const Scene& scene) {
    const bool named = scene.view.zoom() >= nameZoom;
    if (named && !scene.overlay.values.empty()) {
        paintDigits(painter, scene);
    }
    painter.setFont(drawingFont(11, true));
    for (const SignalBadge& badge : scene.overlay.badges) {
        paintBadge(painter, scene, badge, scene.theme.different, scene.theme.paper);
    }
    const auto name = [&](SignalId signal, Emphasis emphasis) {
        if (!named && scene.layout.diagram.netOf(signal) != noNet) {
            paintBadge(painter, scene, {signal, signalLabel(*scene.layout.pair, signal)},
                       haloColor(scene.theme, emphasis), scene.theme.ink);
        }
    };
    for (const SignalId signal : scene.selection.relation) {
        name(signal, Emphasis::Related);
    }
    name(scene.selection.signal, Emphasis::Lit);
}

} // namespace cutscope

#include "views/drawing/paint_marks.h"

#include "views/drawing/culling.h"
#include "views/drawing/emphasis.h"
#include "views/drawing/ink.h"

namespace cutscope {
namespace {

constexpr std::size_t mostCrossingNames = 12;
constexpr double passingNameZoom = 0.75;

void paintDigit(QPainter& painter, const Scene& scene, const Net& net, CutIndex cut) {
    const std::optional<bool> value = valueOn(scene.overlay, net.signal, cut);
    if (!value || !net.columns.contains(cut)) {
        return;
    }
    const QColor color = scene.theme.color(net.side);
    const QRectF box(-4, -4, 8, 8);
    enterLayout(painter, scene, QPointF(scene.layout.column(cut).cut + 2, scene.layout.y(net, cut)));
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

// Wires that only pass the selected cut's column get their names there, so that its formula can be read off the cut.
void paintPassingNames(QPainter& painter, const Scene& scene) {
    const Layout& layout = scene.layout;
    const Column& column = layout.column(scene.selection.cut);
    const int room = column.cut - column.left - gateWidth + 3;
    const QRect visible = scene.view.visible().toAlignedRect();
    if (room < 12 || column.cut < visible.left() || column.left > visible.right()) {
        return;
    }
    painter.setFont(drawingFont(stubFontSize));
    const QFontMetricsF metrics(painter.font());
    // All grounds come first, or one would cover the underscores of the name above it.
    for (const bool isGround : {true, false}) {
        forEachSegmentIn(layout, QRect(column.left, visible.top(), 1, visible.height()), [&](const Segment& piece) {
            if (piece.x2 >= column.cut) {
                const QString name = shortened(signalLabel(*layout.pair, layout.diagram.nets[piece.net].signal));
                const double width = metrics.horizontalAdvance(name);
                const QRectF box(-6 - std::min<double>(width, room), -3.5, std::min<double>(width, room), 7);
                enterLayout(painter, scene, QPointF(column.cut, piece.y1));
                painter.setPen(scene.theme.ink);
                isGround
                    ? painter.fillRect(box.adjusted(-1, 0, 1.5, 0), scene.tint())
                    : drawFitted(painter, box, Qt::AlignRight, metrics.elidedText(name, Qt::ElideLeft, room * 1.4));
                painter.restore();
            }
        });
    }
}

// It keeps its size at any zoom.
QRectF badgeBox(const QPainter& painter, const QString& text) {
    return {0, 0, QFontMetricsF(painter.font()).horizontalAdvance(text) + 10, 18};
}

void drawBadge(QPainter& painter, const QRectF& box, const QString& text, const QColor& fill, const QColor& ink) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(ink);
    drawFitted(painter, box.translated(0, -0.5), Qt::AlignHCenter, text);
}

QRectF movedInto(QRectF box, const QRectF& area) {
    box.moveLeft(std::max(area.left(), std::min(box.left(), area.right() - box.width())));
    box.moveTop(std::max(area.top(), std::min(box.top(), area.bottom() - box.height())));
    return box;
}

// The signal's gate on the screen, if it is in sight.
std::optional<QRectF> gateInSight(const Scene& scene, SignalId signal) {
    const NetId id = scene.layout.diagram.netOf(signal);
    const QRectF gate =
        id == noNet ? QRectF() : scene.view.toScreen(QRectF(scene.layout.gateBox(scene.layout.diagram.nets[id])));
    return gate.intersects(scene.view.area()) ? std::optional(gate) : std::nullopt;
}

// A badge hangs from its gate's output, under the wire, where there is no pin and no name. Where gates are too close
// even for a small one, the earlier badge stands for both.
void paintBadges(QPainter& painter, const Scene& scene) {
    std::vector<QRectF> taken;
    for (const SignalBadge& badge : scene.overlay.badges) {
        const std::optional<QRectF> gate = gateInSight(scene, badge.signal);
        if (!gate) {
            continue;
        }
        const double height = std::clamp(0.6 * gate->height(), 11.0, 16.0);
        const QString text = shortened(badge.text);
        painter.setFont(drawingFont(height < 15 ? 9 : 11, true));
        QRectF box(0, 0, QFontMetricsF(painter.font()).horizontalAdvance(text) + height / 2, height);
        box.moveTopLeft({gate->right() - 2 * scene.view.zoom(), gate->center().y() + 2.5 * scene.view.zoom()});
        box = movedInto(box, scene.view.area());
        if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
            taken.push_back(box);
            drawBadge(painter, box, text, scene.theme.different, scene.theme.paper);
        }
    }
}

// Names the selected signals where they cross the cut, unless their gates do it. One that crosses out of sight is
// named at the edge, with an arrow.
void paintCrossingNames(QPainter& painter, const Scene& scene) {
    const QRectF area = scene.view.area();
    const std::vector<SignalId> related = relatedSignals(scene.result, scene.selection);
    std::vector<QRectF> taken;
    for (const SignalId signal : std::span(related).first(std::min(related.size(), mostCrossingNames))) {
        const std::optional<QPoint> crossing = scene.layout.crossing(signal, scene.selection.cut);
        const QPointF point = scene.view.toScreen(QPointF(crossing.value_or(QPoint())));
        if (!crossing || point.x() < area.left() || point.x() > area.right() ||
            (scene.view.zoom() >= nameZoom && gateInSight(scene, signal))) {
            continue;
        }
        const QString arrow = point.y() < area.top() ? "↑ " : point.y() > area.bottom() ? "↓ " : "";
        const QString text = arrow + shortened(signalLabel(*scene.layout.pair, signal));
        QRectF box = badgeBox(painter, text);
        box.moveCenter({point.x() - box.width() / 2 - 7, point.y()});
        box = movedInto(box, area);

        while (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
            box.translate(-4, 0);
        }
        taken.push_back(box);
        drawBadge(painter, box, text, scene.theme.relation, scene.theme.paper);
    }
}

} // namespace

void paintMarks(QPainter& painter, const Scene& scene) {
    if (scene.view.zoom() >= passingNameZoom && scene.showsSelectedCut()) {
        paintPassingNames(painter, scene);
    }
    if (scene.view.zoom() >= nameZoom && !scene.overlay.values.empty()) {
        paintDigits(painter, scene);
    }
    paintBadges(painter, scene);
    painter.setFont(drawingFont(11, true));
    paintCrossingNames(painter, scene);
}

} // namespace cutscope

#include "views/drawing/hit_test.h"

#include "views/drawing/culling.h"

namespace cutscope {
namespace {

constexpr double pointerSlack = 4; // on the screen

// The gate at a point, by its symbol or its name, or the signal that a stub there names.
Hit gateAt(const Layout& layout, QPointF point, bool named) {
    Hit hit;
    forEachGateIn(layout, QRect(point.toPoint(), QSize(1, 1)), [&](const Net& net) {
        const Column& column = layout.column(net.columns.first);
        const int y = layout.y(net, net.columns.first);
        const QRectF name(QPointF(column.left + gateWidth, y - 10), QPointF(column.cut - 4, y));
        if (QRectF(layout.gateBox(net)).contains(point) || (named && name.contains(point))) {
            hit = {net.signal, net.columns.first};
        }
        for (std::uint32_t pin = 0; named && pin < net.pinCount; ++pin) {
            const Net& source = layout.diagram.nets[layout.diagram.pinsOf(net)[pin].net];
            const QRectF stub(column.left - column.stubRoom, y + net.pinOffset(pin) * rowHeight - 4, column.stubRoom,
                              8);
            if (source.stubbed && stub.contains(point)) {
                hit = {source.signal, net.columns.first - 1};
            }
        }
    });
    return hit;
}

Hit wireAt(const Layout& layout, QPointF point, double slack) {
    Hit hit;
    // An output's port is as good as its wire.
    point.setX(std::min<double>(point.x(), layout.columns.back().cut + wireOverhang));
    const QRect box = QRectF(point.x() - slack, point.y() - slack, 2 * slack, 2 * slack).toAlignedRect();
    forEachSegmentIn(layout, box, [&](const Segment& piece) {
        const double distance =
            std::max({piece.x1 - point.x(), point.x() - piece.x2, piece.y1 - point.y(), point.y() - piece.y2});
        if (distance < slack) {
            slack = distance;
            const Net& net = layout.diagram.nets[piece.net];
            hit = {net.signal, std::clamp(layout.cutNear(point.x()), net.columns.first, net.columns.last)};
        }
    });
    return hit;
}

} // namespace

QPointF nearestGate(const Layout& layout, const Viewport& view, QPointF screenPoint) {
    QPointF nearest = view.toWorld(screenPoint);
    double least = std::numeric_limits<double>::max();
    for (const Net& net : layout.diagram.nets) {
        const QPointF middle = layout.gateBox(net).center();
        if (const double distance = (view.toScreen(middle) - screenPoint).manhattanLength(); distance < least) {
            least = distance;
            nearest = middle;
        }
    }
    return nearest;
}

Hit hitTest(const Layout& layout, const Viewport& view, QPointF screenPoint) {
    const QPointF point = view.toWorld(screenPoint);
    const CutIndex cut = layout.cutNear(point.x());
    const Hit cutHit{.cut = cut};
    if (screenPoint.y() < view.area().top() || point.y() < 0) {
        return cutHit;
    }
    if (screenPoint.x() < view.area().left() || point.x() > layout.size.width()) {
        return {};
    }
    if (const Hit gate = gateAt(layout, point, view.zoom() >= nameZoom); gate.signal != 0) {
        return gate;
    }
    if (view.zoom() < symbolZoom) {
        return cutHit;
    }
    const bool onCut = std::abs(view.x(layout.column(cut).cut) - screenPoint.x()) <= pointerSlack / 2;
    if (const Hit wire = wireAt(layout, point, pointerSlack / view.zoom()); wire.signal != 0 && !onCut) {
        return wire;
    }
    return std::abs(view.x(layout.column(cut).cut) - screenPoint.x()) <= 2 * pointerSlack ? cutHit : Hit{};
}

} // namespace cutscope

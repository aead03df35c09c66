#include "views/drawing/paint_wires.h"

#include "views/drawing/ink.h"

#include <QPaintEngine>
#include <map>

namespace cutscope {
namespace {

// Wires of one look are painted in one call, and looks in this order.
struct WireLook {
    Emphasis emphasis = Emphasis::None;
    std::optional<bool> value;
    Side side = Side::Left;

    bool operator<(const WireLook& other) const {
        return std::tie(emphasis, value, side) < std::tie(other.emphasis, other.value, other.side);
    }
};

struct WireBatch {
    QList<QLineF> lines;
    QList<QPointF> junctions;
};

// The piece on the screen, cut to what is in sight.
QLineF onScreen(const Scene& scene, const Segment& piece) {
    const QRectF frame = scene.frame();
    const auto at = [&](int x, int y) {
        return QPointF(std::clamp(scene.view.x(x), frame.left() - 9, frame.right() + 9),
                       std::clamp(scene.view.y(y), frame.top() - 9, frame.bottom() + 9));
    };
    return {at(piece.x1, piece.y1), at(piece.x2, piece.y2)};
}

std::map<WireLook, WireBatch> batchWires(const Scene& scene, std::span<const Segment> pieces,
                                         std::span<const Emphasis> emphasis) {
    const Layout& layout = scene.layout;
    const CutSpan valued = layout.diagram.columns.intersected(scene.overlay.valueCuts.value_or(layout.diagram.columns));
    const int valuesLeft = valued.empty() ? 0 : layout.column(valued.first).left;
    const int valuesRight = valued.empty() ? 0 : layout.column(valued.last).cut + wireOverhang;
    std::map<WireLook, WireBatch> batches;
    for (const Segment& piece : pieces) {
        const Net& net = layout.diagram.nets[piece.net];
        const auto add = [&](int x1, int x2, std::optional<bool> value) {
            if (x1 < x2 || piece.x1 == piece.x2) {
                WireBatch& batch = batches[{emphasis[net.signal], value, net.side}];
                const QLineF line = onScreen(scene, {x1, piece.y1, x2, piece.y2});
                x1 == x2&& piece.y1 == piece.y2 ? batch.junctions.append(line.p1()) : batch.lines.append(line);
            }
        };
        const std::optional<bool> value = valueOn(scene.overlay, net.signal, valued.first);
        if (!value || piece.x2 <= valuesLeft || piece.x1 >= valuesRight) {
            add(piece.x1, piece.x2, std::nullopt);
            continue;
        }
        add(std::max(piece.x1, valuesLeft), std::min(piece.x2, valuesRight), value);
        if (piece.x1 < piece.x2) {
            add(piece.x1, valuesLeft, std::nullopt);
            add(valuesRight, piece.x2, std::nullopt);
        }
    }
    return batches;
}

// Upright lines are crisper, and far quicker, as whole pixels. Vector formats keep their lines.
void strokeUpright(QPainter& painter, const QList<QLineF>& lines, const QPen& pen) {
    if (painter.paintEngine()->type() != QPaintEngine::Raster || pen.style() != Qt::SolidLine) {
        painter.setPen(pen);
        painter.drawLines(lines);
        return;
    }
    const QTransform toDevice = painter.deviceTransform();
    const double pixel = 1 / toDevice.m11();
    const double thickness = std::max(1.0, std::round(pen.widthF() / pixel)) * pixel;
    const auto snapped = [&](double at) { return std::round((at - thickness / 2) / pixel) * pixel; };
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const QLineF& line : lines) {
        painter.fillRect(QRectF(QPointF(snapped(line.x1()), snapped(line.y1())),
                                QPointF(snapped(line.x2()) + thickness, snapped(line.y2()) + thickness)),
                         pen.color());
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void paintBatch(QPainter& painter, const Scene& scene, const WireLook& look, const WireBatch& batch) {
    const double zoom = scene.view.zoom();
    const bool strong = look.emphasis != Emphasis::None || look.value.value_or(false);
    if (look.emphasis != Emphasis::None) {
        strokeUpright(painter, batch.lines, QPen(haloColor(scene.theme, look.emphasis), std::max(3.0, 5 * zoom)));
    }
    const QColor color = strong ? scene.theme.color(look.side) : wireColor(scene, look.side);
    QPen pen(color, look.value.value_or(false) ? std::max(1.5, 2.2 * zoom) : 0.9 * zoom);
    if (look.value == false && zoom >= nameZoom) {
        pen.setDashPattern({2, 3});
    }
    strokeUpright(painter, batch.lines, pen);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    for (qsizetype i = 0; zoom >= nameZoom && i < batch.junctions.size(); ++i) {
        painter.drawEllipse(batch.junctions[i], 1.9 * zoom, 1.9 * zoom);
    }
}

void paintBuffers(QPainter& painter, const Scene& scene, std::span<const Segment> pieces) {
    const Layout& layout = scene.layout;
    const QRectF visible = scene.view.visible();
    const double size = 2.6 * scene.view.zoom();
    painter.setBrush(scene.theme.paper);
    for (const Segment& piece : pieces) {
        const Net& net = layout.diagram.nets[piece.net];
        const CutSpan columns = layout.columnsBetween(std::max<double>(piece.x1, visible.left()),
                                                      std::min<double>(piece.x2, visible.right()));
        for (CutIndex index = std::max(columns.first, net.columns.first + 1); index <= columns.last; ++index) {
            const Column& column = layout.column(index);
            if (piece.x1 <= column.left && column.cut <= piece.x2) {
                const double x = column.left + std::min(gateWidth, column.cut - column.left) / 2.0;
                const QPointF centre = scene.view.toScreen(QPointF(x, piece.y1));
                const std::array corners{centre + QPointF(-size, -size), centre + QPointF(size, 0),
                                         centre + QPointF(-size, size)};
                painter.setPen(QPen(wireColor(scene, net.side), std::min(1.0, 0.7 * scene.view.zoom())));
                painter.drawConvexPolygon(corners.data(), corners.size());
            }
        }
    }
}

} // namespace

QColor wireColor(const Scene& scene, Side side) {
    const double onDark = scene.theme.paper.lightness() < scene.theme.ink.lightness() ? 0.08 : 0;
    return blend(scene.theme.paper, scene.theme.color(side),
                 onDark + std::clamp(0.2 + 0.6 * scene.view.zoom(), 0.25, 0.66));
}

void paintWires(QPainter& painter, const Scene& scene, std::span<const Segment> pieces,
                std::span<const Emphasis> emphasis) {
    for (const auto& [look, batch] : batchWires(scene, pieces, emphasis)) {
        paintBatch(painter, scene, look, batch);
    }
    if (scene.showBuffers && scene.view.zoom() >= nameZoom) {
        paintBuffers(painter, scene, pieces);
    }
}

} // namespace cutscope

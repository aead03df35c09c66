#include "views/drawing/paint_hulls.h"

#include "views/drawing/ink.h"

namespace cutscope {

namespace {

// More than these in sight would be a wash of colour.
constexpr std::size_t mostHullsPainted = 200;
constexpr double smallestGateOutlined = 5;

// Andrew's monotone chain.
QPolygonF convexHull(std::vector<QPointF> points) {
    std::ranges::sort(points, {}, [](QPointF point) { return std::pair(point.x(), point.y()); });
    QPolygonF hull;
    for (int half = 0; half < 2; ++half, std::ranges::reverse(points)) {
        const qsizetype base = hull.size();
        for (const QPointF point : points) {
            while (hull.size() >= base + 2) {
                const QPointF last = hull.back() - hull[hull.size() - 2];
                const QPointF next = point - hull.back();
                if (last.x() * next.y() - last.y() * next.x() > 0) {
                    break;
                }
                hull.pop_back();
            }
            hull << point;
        }
        hull.pop_back();
    }
    return hull;
}

bool paintHull(QPainter& painter, const Scene& scene, const GateHull& hull, Side side, const QColor& color) {
    std::vector<QPointF> corners;
    for (const SignalId gate : hull.gates) {
        if (const NetId net = scene.layout.diagram.netOf(gate); net != noNet && scene.layout.pair->side(gate) == side) {
            const QRectF box = scene.view.toScreen(
                QRectF(scene.layout.gateBox(scene.layout.diagram.nets[net])).adjusted(-3, -2, 3, 2));
            // Adders come by the hundred, and their outlines would bury gates that are only specks.
            if (hull.label.isEmpty() && box.height() < smallestGateOutlined) {
                return false;
            }
            corners.insert(corners.end(), {box.topLeft(), box.topRight(), box.bottomLeft(), box.bottomRight()});
        }
    }
    const QPolygonF outline = corners.empty() ? QPolygonF() : convexHull(std::move(corners));
    if (!outline.boundingRect().intersects(scene.view.area())) {
        return false;
    }
    painter.setPen(QPen(translucent(color, hull.isSelected ? 1 : 0.55), hull.isSelected ? 2 : 1, Qt::SolidLine,
                        Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(translucent(color, hull.isSelected ? 0.2 : 0.07));
    painter.drawPolygon(outline);
    if (outline.boundingRect().width() > 40 && !hull.label.isEmpty()) {
        const QPointF corner = *std::ranges::min_element(outline, {}, &QPointF::y);
        const QString label = shortened(hull.label);
        const QRectF box(corner.x(), corner.y() - 13, QFontMetricsF(painter.font()).horizontalAdvance(label) + 8, 13);
        painter.fillRect(box, color);
        painter.setPen(scene.theme.paper);
        drawFitted(painter, box, Qt::AlignHCenter, label);
    }
    return true;
}

} // namespace

void paintHulls(QPainter& painter, const Scene& scene) {
    const std::array colors{scene.theme.relation, scene.theme.exact, scene.theme.sound};
    painter.setFont(drawingFont(11, true));
    std::size_t painted = 0;
    for (std::size_t index = 0; index < scene.overlay.hulls.size(); ++index) {
        for (const Side side : {Side::Left, Side::Right}) {
            if (const GateHull& hull = scene.overlay.hulls[index]; hull.isSelected || painted < mostHullsPainted) {
                painted +=
                    paintHull(painter, scene, hull, side, colors[hull.label.isEmpty() ? 0 : index % colors.size()]) ? 1
                                                                                                                    : 0;
            }
        }
    }
}

} // namespace cutscope

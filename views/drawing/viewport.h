#pragma once

#include <QRectF>

namespace cutscope {

// The least zoom at which gates have their symbols, and that at which they have their names.
constexpr double symbolZoom = 0.2;
constexpr double nameZoom = 0.55;

// A view that means the same in a layout or an area of another size. With the zoom 0 everything is in sight.
struct ZoomedView {
    double zoom = 0;
    QPointF centre = {}; // from 0 to 1, across and down the layout
};

// Which part of a layout fills an area of the screen. Below `symbolZoom` an axis stops shrinking once all of it is in
// sight, so that a long thin pair fills the area too.
class Viewport {
public:
    Viewport() = default;
    // Starts with everything in sight.
    Viewport(const QRectF& area, QSizeF world);

    const QRectF& area() const { return m_area; }
    double zoom() const { return m_zoom; }
    double scaleX() const { return m_scaleX; }
    double scaleY() const { return m_scaleY; }
    QPointF centre() const { return m_centre; }
    bool isFitted() const { return m_zoom == fittedZoom(); }
    bool canZoomIn() const;

    double x(double worldX) const { return m_area.center().x() + (worldX - m_centre.x()) * m_scaleX; }
    double y(double worldY) const { return m_area.center().y() + (worldY - m_centre.y()) * m_scaleY; }
    QPointF toScreen(QPointF point) const { return {x(point.x()), y(point.y())}; }
    QRectF toScreen(const QRectF& box) const { return {toScreen(box.topLeft()), toScreen(box.bottomRight())}; }
    QPointF toWorld(QPointF point) const;
    QRectF visible() const { return {toWorld(m_area.topLeft()), toWorld(m_area.bottomRight())}; }

    void setArea(const QRectF& area);
    void fit() { look(m_centre, 0); }
    // Both are held within bounds.
    void look(QPointF centre, double zoom);
    void zoomAt(QPointF screenPoint, double factor);
    void panBy(QPointF screenDistance);
    // Pans to a point of the layout, on each axis only if it is out of sight or near the edge.
    void reveal(QPointF point);

private:
    double fittedZoom() const;

    QRectF m_area{0, 0, 1, 1};
    QSizeF m_world{1, 1};
    QPointF m_centre;
    double m_zoom = 1;
    double m_scaleX = 1;
    double m_scaleY = 1;
};

} // namespace cutscope

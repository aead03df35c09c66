#include "views/drawing/viewport.h"

#include <algorithm>

namespace cutscope {
namespace {

constexpr double greatestZoom = 6;
constexpr double greatestFittedZoom = 2;

double boundedCentre(double centre, double world, double inSight) {
    return inSight >= world ? world / 2 : std::clamp(centre, inSight / 2, world - inSight / 2);
}

} // namespace

Viewport::Viewport(const QRectF& area, QSizeF world) : m_world(world) {
    setArea(area);
    fit();
}

bool Viewport::canZoomIn() const {
    return m_zoom < greatestZoom;
}

QPointF Viewport::toWorld(QPointF point) const {
    const QPointF offset = point - m_area.center();
    return m_centre + QPointF(offset.x() / m_scaleX, offset.y() / m_scaleY);
}

double Viewport::fittedZoom() const {
    return std::min({m_area.width() / m_world.width(), m_area.height() / m_world.height(), greatestFittedZoom});
}

void Viewport::setArea(const QRectF& area) {
    const bool wasFitted = isFitted();
    m_area = QRectF(area.topLeft(), area.size().expandedTo({1, 1}));
    look(m_centre, wasFitted ? 0 : m_zoom);
}

void Viewport::look(QPointF centre, double zoom) {
    m_zoom = std::clamp(zoom, fittedZoom(), greatestZoom);
    m_scaleX = std::max(m_zoom, std::min(m_area.width() / m_world.width(), symbolZoom));
    m_scaleY = std::max(m_zoom, std::min(m_area.height() / m_world.height(), symbolZoom));
    m_centre = {boundedCentre(centre.x(), m_world.width(), m_area.width() / m_scaleX),
                boundedCentre(centre.y(), m_world.height(), m_area.height() / m_scaleY)};
}

void Viewport::zoomAt(QPointF screenPoint, double factor) {
    const QPointF anchor = toWorld(screenPoint);
    look(m_centre, m_zoom * factor);
    panBy(screenPoint - toScreen(anchor));
}

void Viewport::panBy(QPointF screenDistance) {
    look(toWorld(m_area.center() - screenDistance), m_zoom);
}

void Viewport::reveal(QPointF point) {
    const QPointF distance = m_area.center() - toScreen(point);
    panBy({std::abs(distance.x()) > 0.42 * m_area.width() ? distance.x() : 0,
           std::abs(distance.y()) > 0.46 * m_area.height() ? distance.y() : 0});
}

} // namespace cutscope

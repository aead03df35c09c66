#include "views/panes/derivation/transport_icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace cutscope {

namespace {
// On a square of 20 around the origin.
void drawTransportSign(QPainter& painter, TransportSign sign) {
    switch (sign) {
    case TransportSign::End:
        painter.drawPolyline(QPolygonF({{-5, -5}, {0, 0}, {-5, 5}}));
        painter.drawLine(QLineF(5, -5.5, 5, 5.5));
        break;
    case TransportSign::AddedClause:
        painter.drawPolyline(QPolygonF({{-8, -4}, {-4, 0}, {-8, 4}}));
        painter.drawPolygon(QPolygonF({{0.5, 0}, {4.5, -4}, {8.5, 0}, {4.5, 4}}));
        break;
    case TransportSign::Over:
        painter.drawArc(QRectF(-7, -6, 13, 14), 10 * 16, 170 * 16);
        painter.drawPolyline(QPolygonF({{2, -1}, {6, 1}, {8.3, -3}}));
        painter.drawEllipse(QPointF(-0.5, 4.5), 1.2, 1.2);
        break;
    case TransportSign::Play:
        painter.drawPolygon(QPolygonF({{-4, -5.5}, {5, 0}, {-4, 5.5}}));
        break;
    case TransportSign::Pause:
        painter.drawRects({QRectF(-4.5, -5, 2, 10), QRectF(2.5, -5, 2, 10)});
        break;
    }
}

class TransportIconEngine : public QIconEngine {
public:
    TransportIconEngine(TransportSign sign, bool mirrored) : m_sign(sign), m_mirrored(mirrored) {}

    QIconEngine* clone() const override { return new TransportIconEngine(m_sign, m_mirrored); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor ink = QGuiApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::ButtonText);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(rect).center());
        painter->scale(rect.height() / (m_mirrored ? -20.0 : 20.0), rect.height() / 20.0);
        painter->setPen(QPen(ink, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->setBrush(ink);
        drawTransportSign(*painter, m_sign);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QImage image(size, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return QPixmap::fromImage(image);
    }

private:
    TransportSign m_sign;
    bool m_mirrored;
};
} // namespace

QIcon transportIcon(TransportSign sign, bool mirrored) {
    return QIcon(new TransportIconEngine(sign, mirrored));
}

} // namespace cutscope

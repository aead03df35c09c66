#include "views/drawing/gate_symbol.h"

#include "views/drawing/ink.h"
#include "views/drawing/layout.h"

#include <QPainterPath>

namespace cutscope {
namespace {

constexpr double bubbleRadius = 2;
constexpr double bodyBack = 4.5;
constexpr double bodyFront = gateWidth - 2 * bubbleRadius;
constexpr double orHollow = 3.2; // how far an OR's back curves in
constexpr double xorGap = 2.8;

bool isParity(GateOp op) {
    return op == GateOp::Xor || op == GateOp::Xnor;
}

bool hasCurvedBack(GateOp op) {
    return op == GateOp::Or || op == GateOp::Nor || isParity(op);
}

double backOf(GateOp op) {
    return bodyBack - (hasCurvedBack(op) ? 2 : 0);
}

// A shape with no bubble after it takes some of the bubble's room.
double frontOf(GateOp op) {
    return bodyFront + (negatesOutput(op) || op == GateOp::Buf ? 0 : hasCurvedBack(op) ? 2.5 : 1);
}

QPainterPath outlineOf(GateOp op, double half) {
    const double back = backOf(op) + (isParity(op) ? xorGap : 0);
    const double front = frontOf(op);
    QPainterPath path;
    if (op == GateOp::And || op == GateOp::Nand) {
        path.moveTo(back, half);
        path.arcTo(QRectF(front - 16, -half, 16, 2 * half), -90, 180);
        path.lineTo(back, -half);
    } else if (hasCurvedBack(op)) {
        path.moveTo(back, -half);
        path.cubicTo(back + 8, -half, front - 4, -half * 0.85, front, 0);
        path.cubicTo(front - 4, half * 0.85, back + 8, half, back, half);
        path.quadTo(back + 2 * orHollow, 0, back, -half);
    } else if (op == GateOp::Buf || op == GateOp::Not) {
        path.addPolygon(QList<QPointF>{{front - 13, -6.5}, {front, 0}, {front - 13, 6.5}});
    } else if (op == GateOp::Mux) {
        path.addPolygon(QList<QPointF>{{back, -half}, {front - 2, 6 - half}, {front - 2, half - 6}, {back, half}});
    } else {
        path.addRoundedRect(QRectF(back, -half, front - back, 2 * half), 2, 2);
    }
    path.closeSubpath();
    return path;
}

// Where a pin at this height meets the shape.
double pinEnd(GateOp op, double y, double half) {
    if (op == GateOp::Buf || op == GateOp::Not) {
        return frontOf(op) - 13;
    }
    return backOf(op) + (hasCurvedBack(op) ? orHollow * (1 - y * y / (half * half)) : 0);
}

void drawLettering(QPainter& painter, const Net& gate) {
    if (gate.op == GateOp::Mux) {
        painter.setFont(drawingFont(7));
        for (std::uint32_t pin = 0; pin < gate.pinCount; ++pin) {
            const QRectF box(bodyBack + 1.5, gate.pinOffset(pin) * rowHeight * 0.85 - 4, 8, 8);
            drawFitted(painter, box, Qt::AlignLeft, QStringLiteral("s10").mid(pin, 1));
        }
    } else if (gate.op == GateOp::Cover || gate.op == GateOp::Const0 || gate.op == GateOp::Const1) {
        painter.setFont(drawingFont(10));
        drawFitted(painter, QRectF(bodyBack, -6, frontOf(gate.op) - bodyBack, 12), Qt::AlignHCenter,
                   QChar(gate.op == GateOp::Cover    ? u'ƒ'
                         : gate.op == GateOp::Const1 ? u'1'
                                                     : u'0'));
    }
}

} // namespace

void drawGateSymbol(QPainter& painter, const Net& gate, std::span<const Pin> pins, const QColor& paper) {
    const double half = gate.reach(gate.columns.first) * rowHeight - 0.5;
    const QBrush body = painter.brush();
    painter.drawLine(QLineF(bodyFront - 2, 0, gateWidth, 0));
    painter.drawPath(outlineOf(gate.op, half));
    if (isParity(gate.op)) {
        QPainterPath curve({backOf(gate.op), half});
        curve.quadTo(backOf(gate.op) + 2 * orHollow, 0, backOf(gate.op), -half);
        painter.strokePath(curve, painter.pen());
    }
    painter.setBrush(paper);
    for (std::uint32_t pin = 0; pin < pins.size(); ++pin) {
        const double y = gate.pinOffset(pin) * rowHeight;
        const double end = pinEnd(gate.op, y, half);
        painter.drawLine(QLineF(0, y, end, y));
        if (pins[pin].negated) {
            painter.drawEllipse(QPointF(end - bubbleRadius, y), bubbleRadius, bubbleRadius);
        }
    }
    if (negatesOutput(gate.op)) {
        painter.drawEllipse(QPointF(bodyFront + bubbleRadius, 0), bubbleRadius, bubbleRadius);
    }
    painter.setBrush(body);
    drawLettering(painter, gate);
}

void drawTag(QPainter& painter, const QRectF& box) {
    const double shoulder = box.right() - 5;
    const std::array<QPointF, 5> corners{box.topLeft(), QPointF(shoulder, box.top()),
                                         QPointF(box.right(), box.center().y()), QPointF(shoulder, box.bottom()),
                                         box.bottomLeft()};
    painter.drawPolygon(corners.data(), corners.size());
}

} // namespace cutscope

#include "views/drawing/slice/slice_painter.h"

#include "views/drawing/gate_symbol.h"
#include "views/drawing/ink.h"
#include "views/drawing/layout.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {

bool isAmong(const SliceItem& item, SignalId signal) {
    return std::ranges::count(item.node.bits, signal) != 0;
}

QPen sliceWirePen(const SliceScene& scene, const SliceItem& source) {
    const SignalId lead = source.node.bits.front();
    const bool isKnown = lead < scene.values.size();
    const bool isBus = source.node.bits.size() > 1;
    QPen pen(scene.theme.color(source.side),
             isBus                           ? 3.6
             : isKnown && scene.values[lead] ? 2.4
                                             : 1.2,
             Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    if (!isBus && isKnown && !scene.values[lead]) {
        pen.setDashPattern({3, 2});
    }
    return pen;
}

void paintSliceWire(QPainter& painter, const SliceScene& scene, const SliceWire& wire) {
    const SliceItem& source = scene.layout.items[wire.source];
    const QColor color = scene.theme.color(source.side);
    painter.setPen(sliceWirePen(scene, source));
    painter.drawPolyline(wire.points);
    const QPointF start = wire.points.front();
    if (wire.branches) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(color);
        painter.drawEllipse(start, 3, 3);
    } else if (!source.node.number.empty()) {
        painter.setPen(QPen(color, 1.2));
        painter.drawLine(start + QPointF(2, 6), start + QPointF(7, -6));
        painter.setFont(drawingFont(sliceSmallFontSize - 1));
        drawFitted(painter, {start + QPointF(0.5, -16), QSizeF(13, 9)}, Qt::AlignLeft,
                   QString::number(source.node.bits.size()));
    }
}

// The name, and after it the value in bold.
void letter(QPainter& painter, const SliceScene& scene, QRectF box, const QString& name, const QString& value,
            const QColor& valueColor) {
    painter.setFont(drawingFont(sliceFontSize));
    painter.setPen(scene.theme.ink);
    drawFitted(painter, box, Qt::AlignLeft, name);
    box.setLeft(std::min(box.right() - 1, box.left() + QFontMetricsF(painter.font()).horizontalAdvance(name) +
                                              (name.isEmpty() ? 0 : 4)));
    painter.setFont(drawingFont(sliceFontSize, true));
    painter.setPen(valueColor);
    drawFitted(painter, box, Qt::AlignLeft, shortened(value, 18));
}

void paintRemark(QPainter& painter, const SliceScene& scene, const QRectF& box, const QString& text) {
    painter.setFont(drawingFont(sliceSmallFontSize));
    painter.setPen(scene.theme.mutedInk);
    drawFitted(painter, box, Qt::AlignLeft, text);
}

QColor sliceFill(const SliceScene& scene, const SliceItem& item, const QColor& color, double share) {
    const bool isLit =
        item.node.kind != SliceNode::Kind::Output && (isAmong(item, scene.selected) || isAmong(item, scene.hovered));
    return blend(scene.theme.paper, isLit ? scene.theme.selected : color, isLit ? 0.42 : share);
}

void paintSliceGate(QPainter& painter, const SliceScene& scene, const SliceItem& item, const QString& value) {
    const QColor color = scene.theme.color(item.side);
    const QPointF origin(item.box.left(), item.outlet().y());
    const int symbolWidth = sliceSymbolScale * gateWidth;
    painter.setPen(sliceWirePen(scene, item));
    painter.drawLine(origin + QPointF(symbolWidth, 0), QPointF(item.outlet()));
    std::vector<Pin> pins;
    std::ranges::transform(item.node.pins, std::back_inserter(pins), [](const SliceNode::Pin& pin) {
        return Pin{0, pin.negated};
    });
    Net gate;
    gate.op = scene.layout.pair->netlist.op(item.node.bits.front());
    gate.pinCount = static_cast<std::uint32_t>(pins.size());
    painter.save();
    painter.translate(origin);
    painter.scale(sliceSymbolScale, sliceSymbolScale);
    painter.setPen(QPen(color, 0.8, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter.setBrush(sliceFill(scene, item, color, 0.13));
    drawGateSymbol(painter, gate, pins, scene.theme.paper);
    painter.restore();

    QRectF title(item.box.left(), item.box.top() - 1, item.box.width(), 14);
    const auto badge =
        std::ranges::find_if(scene.badges, [&](const SignalBadge& each) { return isAmong(item, each.signal); });
    if (badge != scene.badges.end()) {
        const QRectF pill(title.topLeft(), QSizeF(sliceBadgeWidth - 3, 14));
        painter.setPen(Qt::NoPen);
        painter.setBrush(scene.theme.different);
        painter.drawRoundedRect(pill, 4, 4);
        painter.setFont(drawingFont(sliceSmallFontSize, true));
        painter.setPen(scene.theme.paper);
        drawFitted(painter, pill.adjusted(1, 0, -1, 0), Qt::AlignHCenter, badge->text);
        title.setLeft(title.left() + sliceBadgeWidth);
    }
    const bool isBus = !item.node.number.empty();
    letter(painter, scene, title, item.name, isBus || value.isEmpty() ? QString() : "= " + value, color);
    if (isBus) {
        letter(painter, scene, QRectF(item.box.left(), item.box.top() + 15, item.box.width(), 14), {}, value, color);
    }
    paintRemark(painter, scene, QRectF(item.box.left(), item.box.bottom() - 13, item.box.width(), 12), item.remark);
    if (scene.showsHandles && (isAmong(item, scene.hovered) || isAmong(item, scene.selected))) {
        const QRectF handle = closingHandle(item);
        painter.setPen(QPen(scene.theme.mutedInk, 1));
        painter.setBrush(scene.theme.paper);
        painter.drawRoundedRect(handle.adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
        painter.drawLine(handle.center() - QPointF(3, 0), handle.center() + QPointF(3, 0));
    }
}

bool differsFromPartner(const SliceScene& scene, const SliceItem& output, const QString& value) {
    return std::ranges::any_of(scene.layout.items, [&](const SliceItem& other) {
        return other.node.kind == output.node.kind && other.node.name == output.node.name &&
               fromUtf8(valueText(other.node, scene.values)) != value;
    });
}

void paintSliceTag(QPainter& painter, const SliceScene& scene, const SliceItem& item, const QString& value) {
    const SliceNode::Kind kind = item.node.kind;
    const bool differs = kind == SliceNode::Kind::Output && differsFromPartner(scene, item, value);
    const QColor color = differs                           ? scene.theme.different
                         : kind == SliceNode::Kind::Agreed ? scene.theme.exact
                                                           : scene.theme.color(item.side);
    const QRectF box = QRectF(item.box).adjusted(0.5, 0.8, -0.5, -0.8);
    const bool isOpenable = item.node.isFold();
    painter.setPen(
        QPen(color, differs ? 1.8 : 1, isOpenable && kind != SliceNode::Kind::Agreed ? Qt::DotLine : Qt::SolidLine));
    painter.setBrush(sliceFill(scene, item, color, isOpenable ? 0.06 : 0.13));
    isOpenable ? painter.drawRoundedRect(box, 7, 7) : drawTag(painter, box);
    QRectF line(box.left() + 6, item.box.top() - 0.7, box.width() - 12, 15);
    if (kind == SliceNode::Kind::Passage) {
        paintRemark(painter, scene, line.translated(0, 2), item.remark);
        line.translate(0, 15);
    } else if (isOpenable) {
        letter(painter, scene, line, {}, kind == SliceNode::Kind::Agreed ? "≡" : "⋯", color);
        line.setLeft(line.left() + 14);
    }
    const bool isBus = !item.node.number.empty();
    letter(painter, scene, line, item.name, isBus || value.isEmpty() ? QString() : "= " + value, color);
    if (isBus) {
        letter(painter, scene, {box.left() + 6, line.top() + 15, box.width() - 12, 15}, {}, value, color);
    }
}

void paintSides(QPainter& painter, const SliceScene& scene) {
    const QRect bounds = scene.layout.bounds;
    for (const Side side : bothSides) {
        const double top = side == Side::Left ? bounds.top() + 4 : 6;
        const double bottom = side == Side::Left ? -6 : bounds.bottom() - 4;
        if (bottom > top) {
            painter.fillRect(QRectF(bounds.left() + 24, top, 2, bottom - top),
                             translucent(scene.theme.color(side), 0.55));
            painter.setFont(drawingFont(15, true));
            painter.setPen(scene.theme.color(side));
            drawFitted(painter, QRectF(bounds.left(), top, 22, bottom - top), Qt::AlignHCenter,
                       side == Side::Left ? "N′" : "N″");
        }
    }
    if (bounds.top() < 0 && bounds.bottom() > 0) {
        painter.fillRect(QRectF(bounds.left() + 24, -0.5, bounds.width() - 28, 1), scene.theme.faint);
    }
}

void paintNote(QPainter& painter, const SliceScene& scene, const SliceNote& note) {
    const QRectF box = QRectF(note.box).adjusted(0, 3, 0, -3);
    painter.setPen(Qt::NoPen);
    painter.setBrush(scene.theme.exact);
    painter.drawRoundedRect(box, 5, 5);
    painter.setFont(drawingFont(sliceFontSize, true));
    painter.setPen(scene.theme.paper);
    drawFitted(painter, box.adjusted(5, 0, -5, 0), Qt::AlignHCenter, note.text);
}

} // namespace

QRect closingHandle(const SliceItem& gate) {
    return {gate.box.left() + sliceSymbolScale * gateWidth - 4, gate.outlet().y() - 15, 11, 11};
}

void paintSlice(QPainter& painter, const SliceScene& scene) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintSides(painter, scene);
    for (const SliceNote& note : scene.layout.notes) {
        painter.setPen(QPen(translucent(scene.theme.exact, 0.22), 1.5));
        painter.setBrush(translucent(scene.theme.exact, 0.14));
        painter.drawRoundedRect(note.gate.adjusted(-4, -2, 4, 1), 6, 6);
        paintNote(painter, scene, note);
    }
    std::ranges::for_each(scene.layout.wires, [&](const SliceWire& wire) { paintSliceWire(painter, scene, wire); });
    for (const SliceItem& item : scene.layout.items) {
        const QString value = fromUtf8(valueText(item.node, scene.values));
        item.node.kind == SliceNode::Kind::Gate ? paintSliceGate(painter, scene, item, value)
                                                : paintSliceTag(painter, scene, item, value);
    }
    if (scene.current != nullptr) {
        painter.setPen(QPen(scene.theme.relation, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(scene.current->box.adjusted(-3, -2, 3, 2), 5, 5);
    }
    painter.restore();
}

} // namespace cutscope

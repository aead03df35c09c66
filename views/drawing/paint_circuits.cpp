#include "views/drawing/paint_circuits.h"

#include "engine/circuit/provenance.h"
#include "views/drawing/culling.h"
#include "views/drawing/density.h"
#include "views/drawing/gate_symbol.h"
#include "views/drawing/ink.h"
#include "views/drawing/paint_wires.h"

namespace cutscope {
namespace {

QColor gateFill(const Scene& scene, const Net& net, Emphasis emphasis, double share) {
    // A port has its name on its fill, so it takes the milder colour.
    if (emphasis == Emphasis::Lit && !net.isTerminal() && net.output < 0) {
        return scene.theme.selected;
    }
    if (emphasis != Emphasis::None) {
        return haloColor(scene.theme, emphasis);
    }
    const float heat = net.signal < scene.overlay.heat.size() ? scene.overlay.heat[net.signal] : 0;
    return blend(blend(scene.theme.paper, scene.theme.color(net.side), share), scene.theme.different,
                 std::clamp(heat, 0.0F, 1.0F) * (net.isTerminal() ? 0.5 : 1));
}

void setGateInk(QPainter& painter, const Scene& scene, const Net& net, Emphasis emphasis) {
    // A pen of one pixel takes Qt's quick path, which a view of many small gates needs.
    const double width = scene.view.zoom() < nameZoom ? 0.75 / scene.view.zoom() : 1.1;
    painter.setPen(QPen(scene.theme.color(net.side), width, net.leftOut ? Qt::DotLine : Qt::SolidLine, Qt::FlatCap,
                        Qt::RoundJoin));
    painter.setBrush(gateFill(scene, net, emphasis, net.leftOut ? 0 : 0.13));
}

void paintPort(QPainter& painter, const Scene& scene, const QRectF& box, const QString& name) {
    drawTag(painter, box);
    if (scene.view.zoom() >= nameZoom) {
        painter.setPen(scene.theme.ink);
        drawFitted(painter, box.adjusted(2, 0, -4, 0), Qt::AlignHCenter, shortened(name));
    }
}

void paintStubs(QPainter& painter, const Scene& scene, const Net& gate, std::span<const Emphasis> emphasis) {
    const Diagram& diagram = scene.layout.diagram;
    for (std::uint32_t pin = 0; pin < gate.pinCount; ++pin) {
        if (const Net& source = diagram.nets[diagram.pinsOf(gate)[pin].net]; source.stubbed) {
            const int room = scene.layout.column(gate.columns.first).stubRoom;
            const QRectF box(1 - room, gate.pinOffset(pin) * rowHeight - 4, room - 2, 8);
            if (emphasis[source.signal] != Emphasis::None) {
                painter.fillRect(box, haloColor(scene.theme, emphasis[source.signal]));
            }
            if (scene.view.zoom() >= nameZoom) {
                painter.setFont(drawingFont(stubFontSize));
                painter.setPen(scene.theme.color(gate.side));
                drawFitted(painter, box, Qt::AlignRight, shortened(signalLabel(*scene.layout.pair, source.signal)));
            }
        }
    }
}

// Under the wire, as the net's name is above it. A badge takes its place.
void paintCellLabel(QPainter& painter, const Scene& scene, const Net& gate) {
    const std::string label = cellLabel(scene.layout.pair->netlist.origin(gate.signal));
    if (!label.empty() && std::ranges::count(scene.overlay.badges, gate.signal, &SignalBadge::signal) == 0) {
        const Column& column = scene.layout.column(gate.columns.first);
        painter.setFont(drawingFont(cellFontSize));
        painter.setPen(scene.theme.mutedInk);
        drawFitted(painter, QRectF(gateWidth, 2, column.cut - column.left - gateWidth - nameClearance, 7),
                   Qt::AlignLeft, shortened(QString::fromStdString(label), longestCell));
    }
}

void paintGate(QPainter& painter, const Scene& scene, const Net& net, std::span<const Emphasis> emphasis) {
    const Layout& layout = scene.layout;
    const Column& column = layout.column(net.columns.first);
    const QPoint origin(column.left, layout.y(net, net.columns.first));
    enterLayout(painter, scene, origin);
    setGateInk(painter, scene, net, emphasis[net.signal]);
    if (net.isTerminal()) {
        paintPort(painter, scene, layout.gateBox(net).translated(-origin), signalLabel(*layout.pair, net.signal));
    } else {
        const QFont nameFont = painter.font();
        drawGateSymbol(painter, net, layout.diagram.pinsOf(net), scene.theme.paper);
        if (scene.view.zoom() >= nameZoom) {
            painter.setFont(nameFont);
            painter.setPen(scene.theme.ink);
            drawFitted(painter, QRectF(gateWidth, -13, column.cut - column.left - gateWidth - nameClearance, 9),
                       Qt::AlignLeft, shortened(signalLabel(*layout.pair, net.signal)));
            paintCellLabel(painter, scene, net);
        }
        paintStubs(painter, scene, net, emphasis);
    }
    painter.restore();
}

// An output ends in its port. A net that nothing in the next column is wired to ends in a bar.
void paintEnd(QPainter& painter, const Scene& scene, const Segment& piece, Emphasis emphasis) {
    const Layout& layout = scene.layout;
    const Net& net = layout.diagram.nets[piece.net];
    if (piece.x2 != layout.column(net.columns.last).cut + wireOverhang || (net.output < 0 && net.endsInGate)) {
        return;
    }
    enterLayout(painter, scene, QPointF(piece.x2, piece.y2));
    setGateInk(painter, scene, net, emphasis);
    if (net.output >= 0) {
        painter.setPen(QPen(painter.pen().color(), painter.pen().widthF()));
        constexpr int lead = narrowestChannel - wireOverhang;
        painter.drawLine(0, 0, lead, 0);
        paintPort(painter, scene, QRectF(lead, -7, layout.size.width() - piece.x2 - lead - 4, 14),
                  QString::fromStdString(layout.pair->endName(net.output)));
    } else {
        painter.setPen(QPen(wireColor(scene, net.side), 1));
        painter.drawLine(QLineF(0, -2.5, 0, 2.5));
    }
    painter.restore();
}

void paintBlock(QPainter& painter, const Scene& scene, const Net& net, Emphasis emphasis) {
    QRectF block = scene.view.toScreen(QRectF(scene.layout.gateBox(net)));
    block.setSize(block.size().expandedTo({2, 2}));
    painter.fillRect(block.toRect(), gateFill(scene, net, emphasis, 0.85));
}

// What a picture of density leaves to be painted one by one.
bool standsOut(const Scene& scene, const Net& net, std::span<const Emphasis> emphasis) {
    return emphasis[net.signal] != Emphasis::None ||
           (net.signal < scene.overlay.heat.size() && scene.overlay.heat[net.signal] > 0.05F);
}

// The columns that emphasised nets pass, with the channel after the last.
QRect emphasisedColumns(const Layout& layout, std::span<const Emphasis> emphasis) {
    const Diagram& diagram = layout.diagram;
    QRect all;
    for (SignalId signal = 0; signal < emphasis.size(); ++signal) {
        if (emphasis[signal] != Emphasis::None && diagram.netOf(signal) != noNet) {
            const CutSpan span = diagram.nets[diagram.netOf(signal)].columns;
            const int right =
                span.last < diagram.columns.last ? layout.column(span.last + 1).left : layout.size.width();
            all |= QRect(QPoint(layout.column(span.first).left, 0), QPoint(right, layout.size.height()));
        }
    }
    return all;
}

bool isCrowded(const Scene& scene, const QRect& box) {
    std::size_t gates = 0;
    forEachGateIn(scene.layout, box, [&](const Net& /*net*/) { ++gates; });
    if (gates > 2 * scene.effort) {
        return true;
    }
    std::size_t pieces = 0;
    forEachSegmentIn(scene.layout, box, [&](const Segment& /*piece*/) { ++pieces; });
    return pieces > 8 * scene.effort;
}

} // namespace

void paintCircuits(QPainter& painter, const Scene& scene) {
    const Layout& layout = scene.layout;
    const std::vector<Emphasis> emphasis = emphasisOf(scene);
    const QRect box = scene.view.visible().toAlignedRect().adjusted(-160, -40, 40, 40);
    const bool small = scene.view.zoom() < symbolZoom;
    const bool dense = small && isCrowded(scene, box);
    if (dense) {
        const QSize cells = (scene.view.area().size() / 2).toSize().expandedTo({1, 1});
        painter.drawImage(scene.view.area(), densityImage(layout, scene.view, scene.theme, cells));
    }
    const QRect searched = dense ? box & emphasisedColumns(layout, emphasis) : box;
    std::vector<const Net*> gates;
    forEachGateIn(layout, scene.overlay.heat.empty() ? searched : box, [&](const Net& net) {
        if (!dense || standsOut(scene, net, emphasis)) {
            gates.push_back(&net);
        }
    });
    std::vector<Segment> pieces;
    forEachSegmentIn(layout, searched, [&](const Segment& piece) {
        if (!dense || emphasis[layout.diagram.nets[piece.net].signal] != Emphasis::None) {
            pieces.push_back(piece);
        }
    });
    paintWires(painter, scene, pieces, emphasis);
    if (small || (scene.view.zoom() < nameZoom && gates.size() > scene.effort / 4)) {
        for (const Net* net : gates) {
            paintBlock(painter, scene, *net, emphasis[net->signal]);
        }
        return;
    }
    painter.setFont(drawingFont(nameFontSize));
    for (const Net* net : gates) {
        paintGate(painter, scene, *net, emphasis);
    }
    for (const Segment& piece : pieces) {
        paintEnd(painter, scene, piece, emphasis[layout.diagram.nets[piece.net].signal]);
    }
}

} // namespace cutscope

#include "views/derivation/graphs/graph_painter.h"

#include "views/derivation/graphs/graph_text.h"
#include "views/drawing/ink.h"

#include <QBuffer>
#include <QRect>
#include <QRectF>
#include <QSvgGenerator>

namespace cutscope {
namespace {

QColor nodeColor(NodeKind kind, const Theme& theme) {
    switch (kind) {
    case NodeKind::Branch:
    case NodeKind::Resolvent:
        return theme.left;
    case NodeKind::Level:
        return theme.right;
    case NodeKind::Leaf:
        return theme.exact;
    case NodeKind::Conflict:
        return theme.different;
    case NodeKind::Join:
    case NodeKind::Certificate:
        return theme.relation;
    default:
        return theme.mutedInk;
    }
}

QPainterPath withCutCorners(const QRectF& box, double across, double down) {
    QPainterPath path;
    path.addPolygon(QPolygonF({{box.left() + across, box.top()},
                               {box.right() - across, box.top()},
                               {box.right(), box.top() + down},
                               {box.right(), box.bottom() - down},
                               {box.right() - across, box.bottom()},
                               {box.left() + across, box.bottom()},
                               {box.left(), box.bottom() - down},
                               {box.left(), box.top() + down}}));
    path.closeSubpath();
    return path;
}

QPainterPath nodeOutline(NodeKind kind, const QRectF& box) {
    if (kind == NodeKind::Conflict) {
        return withCutCorners(box, 9, 9);
    }
    if (kind == NodeKind::Join) {
        return withCutCorners(box, 13, box.height() / 2);
    }
    const bool isSquare = kind == NodeKind::Root || kind == NodeKind::Given || kind == NodeKind::Level;
    const double radius = kind == NodeKind::Leaf ? std::min(box.height() / 2, 22.0) : isSquare ? 1 : 7;
    QPainterPath path;
    path.addRoundedRect(box, radius, radius);
    return path;
}

// A level has a bar at each end, as a call has in a flow chart, and a certificate a second frame.
void paintNodeTrim(QPainter& painter, NodeKind kind, const QRectF& box, const QColor& color) {
    painter.setPen(QPen(color, 1));
    painter.setBrush(Qt::NoBrush);
    if (kind == NodeKind::Level) {
        painter.drawRect(box.adjusted(6, 0, -6, 0));
    } else if (kind == NodeKind::Certificate) {
        painter.drawRoundedRect(box.adjusted(3, 3, -3, -3), 4.5, 4.5);
    }
}

void paintCutShortMark(QPainter& painter, const QRectF& box, const QColor& color, const Theme& theme) {
    const QRectF tag(box.right() - 26, box.top() - 7, 26, 12);
    painter.setPen(QPen(color, 1));
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(tag, 6, 6);
    painter.setBrush(color);
    for (const double offset : {-6, 0, 6}) {
        painter.drawEllipse(tag.center() + QPointF(offset, 0), 1.1, 1.1);
    }
}

QPen ghostPen(const Theme& theme) {
    return {blend(theme.faint, theme.mutedInk, 0.2), 1, Qt::DashLine};
}

void paintGraphNode(QPainter& painter, const GraphNode& node, const QRectF& box, bool isCurrent, const Theme& theme) {
    const QPainterPath outline = nodeOutline(node.kind, box);
    const QColor color = nodeColor(node.kind, theme);
    painter.setPen(QPen(color, isCurrent ? 2.4 : 1.3));
    painter.setBrush(blend(theme.paper, color, 0.1));
    painter.drawPath(outline);
    paintNodeTrim(painter, node.kind, box, color);
    if (node.isCutShort) {
        paintCutShortMark(painter, box, color, theme);
    }
    const GraphText title(node.title, GraphTextRole::Title);
    const GraphText detail(node.detail, GraphTextRole::Detail);
    const QPointF top = box.center() - QPointF(0, (title.size().height() + detail.size().height() - 1) / 2);
    title.paint(painter, top, theme.ink, theme.selected);
    detail.paint(painter, top + QPointF(0, title.size().height()), blend(theme.mutedInk, theme.ink, 0.5),
                 theme.selected);
}

void paintGraphEdge(QPainter& painter, const EdgeRoute& route, const QColor& color, double width) {
    const QPointF tip = route.path.currentPosition();
    painter.strokePath(route.path, QPen(color, width, Qt::SolidLine, Qt::FlatCap));
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawPolygon(QPolygonF({tip, tip + QPointF(-4, -7), tip + QPointF(4, -7)}));
}

void paintEdgeLabel(QPainter& painter, const Text& label, const QRectF& box, const Theme& theme) {
    painter.setPen(QPen(theme.faint, 1));
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
    GraphText(label, GraphTextRole::Edge).paint(painter, {box.center().x(), box.top()}, theme.ink, theme.selected);
}

} // namespace

void paintLaidOutGraph(QPainter& painter, const StepGraph& graph, const GraphLayout& layout, Step step,
                       const Theme& theme, const QRectF& visible) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const auto isInSight = [&](const QRectF& box) { return box.adjusted(-50, -10, 50, 10).intersects(visible); };
    const std::optional<std::size_t> current = currentNode(graph, step);
    if (current) {
        painter.strokePath(nodeOutline(graph.nodes[*current].kind, layout.boxes[*current]),
                           QPen(translucent(theme.selected, 0.8), 9, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    }
    std::vector<std::size_t> labelled;
    for (std::size_t index = 0; index < graph.edges.size(); ++index) {
        const GraphEdge& edge = graph.edges[index];
        const EdgeRoute& route = layout.routes[index];
        if (!isInSight(route.path.controlPointRect())) {
            continue;
        }
        if (std::max(graph.nodes[edge.from].step, graph.nodes[edge.to].step) > step) {
            painter.strokePath(route.path, ghostPen(theme));
            continue;
        }
        paintGraphEdge(painter, route, edge.to == current ? theme.ink : theme.open, edge.to == current ? 1.8 : 1.2);
        if (!edge.label.empty()) {
            labelled.push_back(index);
        }
    }
    for (const std::size_t index : labelled) {
        paintEdgeLabel(painter, graph.edges[index].label, layout.routes[index].label, theme);
    }
    for (std::size_t index = 0; index < graph.nodes.size(); ++index) {
        const GraphNode& node = graph.nodes[index];
        if (!isInSight(layout.boxes[index])) {
            continue;
        }
        if (node.step > step) {
            painter.strokePath(nodeOutline(node.kind, layout.boxes[index]), ghostPen(theme));
        } else {
            paintGraphNode(painter, node, layout.boxes[index], index == current, theme);
        }
    }
    painter.restore();
}

void paintGraph(QPainter& painter, const QRectF& area, const StepGraph& graph, Step step, const Theme& theme) {
    constexpr double greatestTextScale = 1.2;
    constexpr int captionFlags = Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap;
    painter.save();
    painter.setPen(theme.mutedInk);
    QRectF caption(area.topLeft(), QSizeF());
    painter.drawText(area, captionFlags, printable(QString::fromStdString(graph.caption)), &caption);
    const QRectF rest = area.adjusted(0, std::max(0.0, caption.height()), 0, 0);
    if (!graph.nodes.empty() && !rest.isEmpty()) {
        const GraphLayout layout = layOutGraph(graph, QStringLiteral("dot"), {});
        const double scale = std::min({rest.width() / layout.size.width(), rest.height() / layout.size.height(),
                                       greatestTextScale * painter.fontInfo().pixelSize() / graphTextSize});
        painter.translate(rest.center().x() - scale * layout.size.width() / 2, rest.top());
        painter.scale(scale, scale);
        paintLaidOutGraph(painter, graph, layout, step, theme, {QPointF(), layout.size});
    }
    painter.restore();
}

QString graphSvg(const StepGraph& graph, const GraphLayout& layout, Step step) {
    constexpr int margin = 8;
    const QRect box = QRectF({}, layout.size).toAlignedRect().adjusted(-margin, -margin, margin, margin);
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setSize(box.size());
    svg.setViewBox(box);
    svg.setResolution(96);
    svg.setTitle(printable(QString::fromStdString(graph.caption)).toHtmlEscaped());
    svg.setDescription("Drawn by Cutscope");
    QPainter painter(&svg);
    painter.fillRect(box, Theme::light().paper);
    paintLaidOutGraph(painter, graph, layout, step, Theme::light(), box);
    painter.end();
    return QString::fromUtf8(buffer.data());
}

} // namespace cutscope

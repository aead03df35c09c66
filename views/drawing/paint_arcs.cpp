#include "views/drawing/paint_arcs.h"

#include "views/drawing/ink.h"

#include <QPaintEngine>
#include <QPainterPath>

namespace cutscope {
namespace {

constexpr std::size_t fewArcs = 24;

// On a cut, between two heights on the screen.
struct Arc {
    CutIndex cut = 0;
    double top = 0;
    double bottom = 0;
};

struct ArcSets {
    std::vector<Arc> guards;
    std::vector<Arc> plain;
    std::vector<Arc> strong;
};

void addArc(std::vector<Arc>& arcs, const Scene& scene, CutIndex cut, SignalId from, SignalId to) {
    const std::optional<QPoint> start = scene.layout.crossing(from, cut);
    const std::optional<QPoint> end = scene.layout.crossing(to, cut);
    if (start && end && from != to) {
        const Arc arc{cut, scene.view.y(std::min(start->y(), end->y())), scene.view.y(std::max(start->y(), end->y()))};
        const auto inSight = [&](double y) { return scene.frame().top() <= y && y <= scene.frame().bottom(); };
        if (inSight(arc.top) || inSight(arc.bottom)) {
            arcs.push_back(arc);
        }
    }
}

// Of the cuts on which all the drawn ones of the signals lie, the nearest to the selected one; failing any, that one.
CutIndex nearestCutHolding(const Scene& scene, const std::vector<SignalId>& joined) {
    const Diagram& diagram = scene.layout.diagram;
    CutSpan common = diagram.columns;
    for (const SignalId signal : joined) {
        if (diagram.netOf(signal) != noNet) {
            common = common.intersected(diagram.nets[diagram.netOf(signal)].columns);
        }
    }
    return common.empty() ? scene.selection.cut : std::clamp(scene.selection.cut, common.first, common.last);
}

ArcSets collectArcs(const Scene& scene) {
    ArcSets arcs;
    // A chosen relation is more exact than the signal that led to it.
    const SignalId chosen = scene.selection.relation.empty() ? scene.selection.signal : 0;
    for (const Relation& relation : scene.result.relations) {
        if (!relation.cuts.contains(scene.selection.cut) || relation.operands.empty()) {
            continue;
        }
        const SignalId hub = relation.defined != 0 ? relation.defined : relation.operands.front().variable();
        for (std::size_t i = 0; i < relation.operands.size(); ++i) {
            const SignalId operand = relation.operands[i].variable();
            const bool strong = hub == chosen || operand == chosen || hub == scene.hovered || operand == scene.hovered;
            addArc(strong                    ? arcs.strong
                   : i < relation.guardCount ? arcs.guards
                                             : arcs.plain,
                   scene, scene.selection.cut, hub, operand);
        }
    }
    const auto addStar = [&](const std::vector<SignalId>& joined, CutIndex cut) {
        for (const SignalId signal : joined) {
            addArc(arcs.strong, scene, cut, joined.front(), signal);
        }
    };
    addStar(scene.selection.relation, scene.selection.cut);
    for (const std::vector<SignalId>& joined : scene.overlay.arcs) {
        addStar(joined, nearestCutHolding(scene, joined));
    }
    return arcs;
}

// Arcs keep to the channel after the cut, clear of the next gates and of the outputs. An overview shows neither.
double arcRoom(const Scene& scene, CutIndex cut, double size) {
    const Layout& layout = scene.layout;
    const int channel =
        cut < layout.diagram.columns.last ? layout.column(cut + 1).left - layout.column(cut).cut : narrowestChannel;
    return std::clamp((channel - 3) * scene.view.scaleX(), scene.view.zoom() < symbolZoom ? 34 * size : 0, 64 * size);
}

// Longer arcs reach further out, so that nested ones stay apart.
QPainterPath arcPath(const Scene& scene, double x, const Arc& arc, bool whole) {
    const double size = std::clamp(scene.view.zoom(), 0.6, 2.5);
    const double length = arc.bottom - arc.top;
    const double longest = std::min(scene.layout.size.height() * scene.view.scaleY(), 600 * size);
    const double bulge = arcRoom(scene, arc.cut, size) * std::min(1.0, 0.08 + std::pow(length / longest, 0.7));
    const double bend = std::min(length / 2, 150 * size);
    QPainterPath path({x, arc.top});
    path.cubicTo(x + bulge * 0.6, arc.top + bend * 0.12, x + bulge, arc.top + bend * 0.5, x + bulge, arc.top + bend);
    // The middles of very long arcs would merge into what looks like a second cut.
    if (whole || length < 1.5 * scene.frame().height()) {
        path.lineTo(x + bulge, arc.bottom - bend);
    } else {
        path.moveTo(x + bulge, arc.bottom - bend);
    }
    path.cubicTo(x + bulge, arc.bottom - bend * 0.5, x + bulge * 0.6, arc.bottom - bend * 0.12, x, arc.bottom);
    return path;
}

// Of more arcs than the eye can follow, an even sample stands for all.
void strokeArcs(QPainter& painter, const Scene& scene, const std::vector<Arc>& arcs, double width, double opacity) {
    const std::size_t stride = 1 + arcs.size() / (scene.effort / 25);
    const bool many = arcs.size() > fewArcs;
    const double fade = many ? std::max(0.2, std::sqrt(1.0 * fewArcs / static_cast<double>(arcs.size()))) : 1;
    QPen pen(translucent(scene.theme.relation, opacity * fade), width, Qt::SolidLine, Qt::FlatCap);
    if (many && painter.paintEngine()->type() == QPaintEngine::Raster) {
        pen.setWidth(0);
    }
    const double radius = std::clamp(2.6 * scene.view.zoom(), 1.5, 5.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(scene.theme.relation);
    for (std::size_t i = 0; i < arcs.size(); i += stride) {
        const double x = std::round(scene.view.x(scene.layout.column(arcs[i].cut).cut));
        painter.strokePath(arcPath(scene, x, arcs[i], opacity >= 1), pen);
        painter.drawEllipse(QPointF(x, arcs[i].top), radius, radius);
        painter.drawEllipse(QPointF(x, arcs[i].bottom), radius, radius);
    }
}

} // namespace

void paintArcs(QPainter& painter, const Scene& scene) {
    const ArcSets arcs = collectArcs(scene);
    const double size = std::clamp(scene.view.zoom(), 0.8, 1.6);
    const double rest = arcs.strong.empty() ? 1 : 0.45;
    strokeArcs(painter, scene, arcs.guards, 0.8 * size, 0.3 * rest);
    strokeArcs(painter, scene, arcs.plain, 1.3 * size, 0.8 * rest);
    strokeArcs(painter, scene, arcs.strong, 2.4 * size, 1);
}

} // namespace cutscope

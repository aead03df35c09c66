#include "views/drawing/paint_arcs.h"

#include "views/drawing/ink.h"

#include <QPaintEngine>
#include <QPainterPath>

#include <map>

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

QPainterPath arcPath(const Scene& scene, double x, const Arc& arc, double bulge, bool whole) {
    const double size = std::clamp(scene.view.zoom(), 0.6, 2.5);
    const double length = arc.bottom - arc.top;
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

// Each arc has a lane of its own where it runs beside others, the longer ones further out. Of more arcs than there are
// lanes, an even sample stands for all.
void strokeArcs(QPainter& painter, const Scene& scene, std::vector<Arc> arcs, double width, double opacity) {
    if (arcs.empty()) {
        return;
    }
    const double room = arcRoom(scene, arcs[0].cut, std::clamp(scene.view.zoom(), 0.6, 2.5));
    const auto lanes = static_cast<std::size_t>(std::max(1.0, room / (width + 2.2)));
    const std::size_t stride = 1 + (arcs.size() - 1) / (opacity >= 1 ? fewArcs : lanes);
    std::ranges::sort(arcs, {}, [](const Arc& arc) { return std::pair(arc.bottom - arc.top, arc.top); });
    const QPen pen(translucent(scene.theme.relation, opacity), width, Qt::SolidLine, Qt::FlatCap);
    const std::size_t drawn = 1 + (arcs.size() - 1) / stride;
    for (std::size_t lane = 0; lane < drawn; ++lane) {
        const Arc& arc = arcs[lane * stride];
        const double x = std::round(scene.view.x(scene.layout.column(arc.cut).cut));
        const double bulge =
            std::min(room * static_cast<double>(lane + 1) / static_cast<double>(drawn), 4 + (arc.bottom - arc.top) / 2);
        painter.strokePath(arcPath(scene, x, arc, bulge, opacity >= 1), pen);
    }
}

// A full dot where a relation holds the signal, and a ring where none does. Dots that would fall on one pixel are one.
void paintDots(QPainter& painter, const Scene& scene, const ArcSets& arcs) {
    const double radius = std::clamp(2.6 * scene.view.zoom(), 1.5, 5.0);
    std::map<std::pair<CutIndex, long>, bool> dots;
    const auto note = [&](CutIndex cut, double y, bool isRelated) {
        if (scene.frame().top() <= y && y <= scene.frame().bottom()) {
            dots[{cut, std::lround(y)}] |= isRelated;
        }
    };
    const CutIndex cut = scene.selection.cut;
    for (const Net& net : scene.showsSelectedCut() ? std::span(scene.layout.diagram.nets) : std::span<const Net>()) {
        if (net.columns.contains(cut)) {
            note(cut, scene.view.y(scene.layout.y(net, cut)), false);
        }
    }
    for (const std::vector<Arc>* each : {&arcs.guards, &arcs.plain, &arcs.strong}) {
        for (const Arc& arc : *each) {
            note(arc.cut, arc.top, true);
            note(arc.cut, arc.bottom, true);
        }
    }
    painter.setPen(QPen(scene.theme.relation, 1));
    for (const auto& [place, isRelated] : dots) {
        painter.setBrush(isRelated ? scene.theme.relation : scene.theme.paper);
        painter.drawEllipse(
            QPointF(std::round(scene.view.x(scene.layout.column(place.first).cut)), static_cast<double>(place.second)),
            radius - 0.5, radius - 0.5);
    }
}

} // namespace

void paintArcs(QPainter& painter, const Scene& scene) {
    const ArcSets arcs = collectArcs(scene);
    const double size = std::clamp(scene.view.zoom(), 0.8, 1.6);
    const double rest = arcs.strong.empty() ? 1 : 0.45;
    // Guards are faint, and only where they do not crowd the others.
    strokeArcs(painter, scene, arcs.plain.size() + arcs.guards.size() <= fewArcs ? arcs.guards : std::vector<Arc>(),
               0.8 * size, 0.3 * rest);
    strokeArcs(painter, scene, arcs.plain, 1.3 * size, 0.8 * rest);
    strokeArcs(painter, scene, arcs.strong, 2.4 * size, 1);
    paintDots(painter, scene, arcs);
}

} // namespace cutscope

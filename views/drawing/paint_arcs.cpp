#include "views/drawing/paint_arcs.h"

#include "views/drawing/ink.h"

#include <QPaintEngine>
#include <QPainterPath>

namespace cutscope {
namespace {

constexpr std::size_t fewArcs = 24;

// Between two heights on the screen, the upper one first.
using Arc = std::pair<double, double>;

struct ArcSets {
    std::vector<Arc> guards;
    std::vector<Arc> plain;
    std::vector<Arc> strong;
};

void addArc(std::vector<Arc>& arcs, const Scene& scene, SignalId from, SignalId to) {
    const std::optional<QPoint> start = scene.layout.crossing(from, scene.selection.cut);
    const std::optional<QPoint> end = scene.layout.crossing(to, scene.selection.cut);
    if (start && end && from != to) {
        const Arc arc = std::minmax(scene.view.y(start->y()), scene.view.y(end->y()));
        const auto inSight = [&](double y) { return scene.frame().top() <= y && y <= scene.frame().bottom(); };
        if (inSight(arc.first) || inSight(arc.second)) {
            arcs.push_back(arc);
        }
    }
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
            addArc(strong ? arcs.strong : i < relation.guardCount ? arcs.guards : arcs.plain, scene, hub, operand);
        }
    }
    const auto addStar = [&](const std::vector<SignalId>& joined) {
        for (const SignalId signal : joined) {
            addArc(arcs.strong, scene, joined.front(), signal);
        }
    };
    addStar(scene.selection.relation);
    std::ranges::for_each(scene.overlay.arcs, addStar);
    return arcs;
}

// Arcs keep to the channel after the cut, clear of the next gates, unless it is too narrow to tell them apart.
double arcRoom(const Scene& scene, double size) {
    const Layout& layout = scene.layout;
    const CutIndex cut = scene.selection.cut;
    const int next = cut < layout.diagram.columns.last ? layout.column(cut + 1).left - 2 : layout.size.width() - 2;
    return std::clamp((next - layout.column(cut).cut) * scene.view.scaleX(), 34 * size, 64 * size);
}

// Longer arcs reach further out, so that nested ones stay apart.
QPainterPath arcPath(const Scene& scene, double x, const Arc& arc, bool whole) {
    const double size = std::clamp(scene.view.zoom(), 0.6, 2.5);
    const double length = arc.second - arc.first;
    const double longest = std::min(scene.layout.size.height() * scene.view.scaleY(), 600 * size);
    const double bulge = arcRoom(scene, size) * std::min(1.0, 0.08 + std::pow(length / longest, 0.7));
    const double bend = std::min(length / 2, 150 * size);
    QPainterPath path({x, arc.first});
    path.cubicTo(x + bulge * 0.6, arc.first + bend * 0.12, x + bulge, arc.first + bend * 0.5, x + bulge,
                 arc.first + bend);
    // The middles of very long arcs would merge into what looks like a second cut.
    if (whole || length < 1.5 * scene.frame().height()) {
        path.lineTo(x + bulge, arc.second - bend);
    } else {
        path.moveTo(x + bulge, arc.second - bend);
    }
    path.cubicTo(x + bulge, arc.second - bend * 0.5, x + bulge * 0.6, arc.second - bend * 0.12, x, arc.second);
    return path;
}

// Of more arcs than the eye can follow, an even sample stands for all.
void strokeArcs(QPainter& painter, const Scene& scene, const std::vector<Arc>& arcs, double width, double opacity) {
    const double x = std::round(scene.view.x(scene.layout.column(scene.selection.cut).cut));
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
        painter.strokePath(arcPath(scene, x, arcs[i], opacity >= 1), pen);
        painter.drawEllipse(QPointF(x, arcs[i].first), radius, radius);
        painter.drawEllipse(QPointF(x, arcs[i].second), radius, radius);
    }
}

} // namespace

void paintArcs(QPainter& painter, const Scene& scene) {
    if (!scene.showsSelectedCut()) {
        return;
    }
    const ArcSets arcs = collectArcs(scene);
    const double size = std::clamp(scene.view.zoom(), 0.8, 1.6);
    const double rest = arcs.strong.empty() ? 1 : 0.45;
    strokeArcs(painter, scene, arcs.guards, 0.8 * size, 0.3 * rest);
    strokeArcs(painter, scene, arcs.plain, 1.3 * size, 0.8 * rest);
    strokeArcs(painter, scene, arcs.strong, 2.4 * size, 1);
}

} // namespace cutscope

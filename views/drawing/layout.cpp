#include "views/drawing/layout.h"

#include "views/drawing/dot_rows.h"
#include "views/drawing/straighten.h"
#include "views/drawing/tracks.h"
#include "views/drawing/wiring.h"

namespace cutscope {
namespace {

constexpr int bandMarginRows = 2;
constexpr int bandGapRows = 2;

// Each side was placed alone. This puts N′ above N″.
void stackSides(Layout& layout) {
    Diagram& diagram = layout.diagram;
    int next = 0;
    for (const Side side : {Side::Left, Side::Right}) {
        const auto forEachSlot = [&](const auto& visit) {
            for (const Net& net : diagram.nets) {
                const CutIndex last = diagram.onTracks ? net.columns.first : net.columns.last;
                for (CutIndex column = net.columns.first; net.side == side && column <= last; ++column) {
                    visit(diagram.rows[diagram.slot(net, column)], net.reach(column) + bandMarginRows);
                }
            }
        };
        int top = std::numeric_limits<int>::max();
        int bottom = next;
        forEachSlot([&](int row, int reach) { top = std::min(top, row - reach); });
        forEachSlot([&](int& row, int reach) {
            row += next - top;
            bottom = std::max(bottom, row + reach);
        });
        layout.bands[static_cast<int>(side)] = {next * rowHeight, bottom * rowHeight};
        layout.size.setHeight(std::max({1, layout.size.height(), bottom > next ? bottom * rowHeight : 0}));
        next = bottom > next ? bottom + bandGapRows : next;
    }
}

} // namespace

CutIndex Layout::cutNear(double x) const {
    auto nearest = std::ranges::lower_bound(columns, x, {}, [](const Column& each) -> double { return each.cut; });
    if (nearest == columns.end() || (nearest != columns.begin() && x - std::prev(nearest)->cut < nearest->cut - x)) {
        --nearest;
    }
    return diagram.columns.first + static_cast<CutIndex>(nearest - columns.begin());
}

CutSpan Layout::columnsBetween(double left, double right) const {
    return diagram.columns.intersected({cutNear(left) - 1, cutNear(right) + 1});
}

QRect Layout::gateBox(const Net& net) const {
    const Column& home = column(net.columns.first);
    const int half = net.isTerminal() ? 7 : net.reach(net.columns.first) * rowHeight;
    return {home.left, y(net, net.columns.first) - half, net.isTerminal() ? home.cut - home.left - 6 : gateWidth,
            2 * half};
}

std::optional<QPoint> Layout::crossing(SignalId signal, CutIndex cut) const {
    const NetId id = diagram.netOf(signal);
    if (id == noNet || !diagram.nets[id].columns.contains(cut)) {
        return std::nullopt;
    }
    return QPoint(column(cut).cut, y(diagram.nets[id], cut));
}

std::shared_ptr<const Layout> layOut(const LayoutRequest& request, const std::stop_token& stop) {
    auto layout = std::make_shared<Layout>();
    layout->pair = request.pair;
    layout->cuts = request.cuts;
    layout->focus = request.focus;
    Diagram& diagram = layout->diagram;
    diagram = makeDiagram(*request.pair, *request.cuts, request.focus);
    bool placed = false;
    if (fitsDotBudget(diagram)) {
        const std::optional<QString> failure = placeWithDot(diagram, request.dotProgram, stop);
        placed = !failure;
        if (failure) {
            layout->notice = *failure + QStringLiteral(", so the drawing has a simpler layout.");
        }
    }
    if (stop.stop_requested()) {
        return nullptr;
    }
    if (!placed) {
        placeOnTracks(diagram);
    }
    diagram.untanglePins();
    if (placed) {
        straightenRows(diagram);
    }
    stackSides(*layout);
    wire(*layout, stop);
    return stop.stop_requested() ? nullptr : layout;
}

} // namespace cutscope

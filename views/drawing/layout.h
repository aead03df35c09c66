#pragma once

#include "views/drawing/diagram.h"

#include <QRect>
#include <QString>
#include <array>
#include <memory>
#include <stop_token>

namespace cutscope {

// Lengths are in pixels at a zoom of 100 %.
constexpr int gateWidth = 25;        // with its bubbles
constexpr int nameFontSize = 11;     // of gates and ports
constexpr int stubFontSize = 8;      // of a name at a pin
constexpr int cellFontSize = 7;      // of a cell's instance and type
constexpr int longestCell = 26;      // characters of those
constexpr int longestName = 16;      // characters; the middle of a longer one is left out
constexpr int nameClearance = 4;     // between a name's primes and the cut
constexpr int wireOverhang = 5;      // past a cut, where the channel starts
constexpr int narrowestChannel = 26; // from a cut to the next gates or the outputs, which leaves room for arcs

// A horizontal or vertical piece of wire, or with no length a junction. It runs to the right or down.
struct Segment {
    int x1 = 0;
    int y1 = 0;
    int x2 = 0;
    int y2 = 0;
    NetId net = 0;
};

// From left to right: gates, their names, the cut, the channel's lanes, and the names of the next column's stubs.
struct Column {
    int left = 0;
    int cut = 0;
    int stubRoom = 0;               // left of `left`
    std::uint32_t segmentBegin = 0; // of the channel after it
    std::uint32_t segmentEnd = 0;
};

// The rows of one circuit. It has no height if nothing of that circuit is in focus.
struct Band {
    int top = 0;
    int bottom = 0;
};

// A diagram with all its geometry. It is immutable, and depends on no theme, formula or selection.
struct Layout {
    std::shared_ptr<const CircuitPair> pair;
    std::shared_ptr<const Cuts> cuts;
    Focus focus;
    Diagram diagram;
    std::vector<Column> columns;
    std::vector<Segment> runs;     // straight stretches through columns
    std::vector<Segment> segments; // within channels
    std::array<Band, 2> bands;     // by side
    QSize size;
    QString notice; // why Graphviz did not place a diagram within its budget

    const Column& column(CutIndex index) const { return columns[index - diagram.columns.first]; }
    // The column whose cut is nearest.
    CutIndex cutNear(double x) const;
    // The columns that reach into this range, with the channels after them.
    CutSpan columnsBetween(double left, double right) const;
    int y(const Net& net, CutIndex index) const { return diagram.row(net, index) * rowHeight; }
    // The symbol, or the tag of a terminal.
    QRect gateBox(const Net& net) const;
    // Where the signal's wire crosses the cut, if that is drawn.
    std::optional<QPoint> crossing(SignalId signal, CutIndex cut) const;
};

struct LayoutRequest {
    std::shared_ptr<const CircuitPair> pair;
    std::shared_ptr<const Cuts> cuts;
    Focus focus = {};
    QString dotProgram = QStringLiteral("dot");
};

// Runs on any thread. Returns null after a stop.
std::shared_ptr<const Layout> layOut(const LayoutRequest& request, const std::stop_token& stop = {});

} // namespace cutscope

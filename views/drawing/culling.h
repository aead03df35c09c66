#pragma once

#include "views/drawing/layout.h"

namespace cutscope {

// Calls `visit` with each piece of wire and each junction that touches the box.
template <typename Visit>
void forEachSegmentIn(const Layout& layout, const QRect& box, const Visit& visit) {
    const auto visitAll = [&](std::span<const Segment> segments) {
        for (const Segment& piece : segments) {
            if (piece.x2 >= box.left() && piece.x1 <= box.right() && piece.y2 >= box.top() &&
                piece.y1 <= box.bottom()) {
                visit(piece);
            }
        }
    };
    visitAll(layout.runs);
    const CutSpan columns = layout.columnsBetween(box.left(), box.right());
    for (CutIndex index = columns.first; index <= columns.last; ++index) {
        const Column& column = layout.column(index);
        visitAll(std::span(layout.segments).first(column.segmentEnd).subspan(column.segmentBegin));
    }
}

// Calls `visit` with each net whose gate is in the columns and at the heights of the box.
template <typename Visit>
void forEachGateIn(const Layout& layout, const QRect& box, const Visit& visit) {
    const Diagram& diagram = layout.diagram;
    const CutSpan columns = layout.columnsBetween(box.left(), box.right());
    for (NetId id = diagram.beginNet(columns.first); id < diagram.endNet(columns.last); ++id) {
        const Net& net = diagram.nets[id];
        const int y = diagram.rows[net.rowBegin] * rowHeight;
        const int reach = (static_cast<int>(net.pinCount) + 4) * rowHeight;
        if (y + reach >= box.top() && y - reach <= box.bottom()) {
            visit(net);
        }
    }
}

} // namespace cutscope

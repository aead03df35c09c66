#pragma once

#include "views/drawing/overlay.h"

#include <QPolygon>
#include <QRect>

namespace cutscope {

// Pins and wires lie on a grid of this many pixels.
constexpr int sliceGrid = 8;
constexpr int sliceFontSize = 12;
constexpr int sliceSmallFontSize = 10;
constexpr int sliceBadgeWidth = 20;
constexpr int sliceSymbolScale = 2;

struct SliceItem {
    SliceNode node;
    Side side = Side::Left;
    QString name;
    QString remark; // under a gate: its cell or its line; in a passage: how many gates it holds
    QRect box;      // with all its lettering
    int wireY = 0;  // from the top of the box

    QPoint outlet() const { return {box.left() + box.width(), box.top() + wireY}; }
    QPoint inlet(std::size_t pin) const;
    void moveOutletTo(QPoint point) { box.translate(point - outlet()); }
};

struct SliceWire {
    std::size_t source = 0; // an item
    QPolygon points;
    bool branches = false; // it starts on another wire of its source
};

struct SliceNote {
    QString text;
    QRect box;
    QRect gate;
};

// A slice with its geometry. N′ lies above the line y = 0, and N″ below it; the ends are at x = 0.
struct SliceLayout {
    std::shared_ptr<const CircuitPair> pair;
    std::vector<SliceItem> items;
    std::vector<SliceWire> wires;
    std::vector<SliceNote> notes;
    QRect bounds;

    // The item that draws this signal, a gate if there is one.
    const SliceItem* itemOf(SignalId signal) const;
};

// What `earlier` has drawn too stays where it is, and the rest takes the nearest free room.
SliceLayout layOutSlice(std::shared_ptr<const CircuitPair> pair, const Slice& slice, std::span<const SignalBadge> notes,
                        const SliceLayout* earlier = nullptr);

} // namespace cutscope

#pragma once

#include "views/drawing/focus.h"

namespace cutscope {

using NetId = std::uint32_t;
constexpr NetId noNet = ~NetId{0};

// Heights count in rows of this many pixels. Pins, and wires that run side by side, are two rows apart.
constexpr int rowHeight = 4;

struct Pin {
    NetId net = 0;
    bool negated = false;
};

// A signal as it is drawn: a gate in the first of its columns, and a buffer in each later one.
struct Net {
    SignalId signal = 0;
    CutSpan columns;
    std::uint32_t pinBegin = 0;
    std::uint32_t pinCount = 0;
    std::uint32_t rowBegin = 0;
    std::int32_t output = -1; // the first of the pair's outputs that it drives, if its end is drawn
    GateOp op = GateOp::Input;
    Side side = Side::Left;
    bool leftOut = false;    // its gate lies outside the focus
    bool stubbed = false;    // it has so many readers that they name it, in place of a wire
    bool endsInGate = false; // a gate is wired to its last column

    bool isTerminal() const { return leftOut || op == GateOp::Input; }
    // The rows that it covers above and below its wire.
    int reach(CutIndex column) const;
    // Of a pin's row from the gate's.
    int pinOffset(std::uint32_t pin) const { return 2 * static_cast<int>(pin) + 1 - static_cast<int>(pinCount); }
};

// What is drawn of a pair, and in which rows. A column has the index of the cut that follows it.
struct Diagram {
    CutSpan columns;
    std::vector<Net> nets; // by first column
    std::vector<NetId> columnBegin;
    std::vector<NetId> netsBySignal;
    std::vector<Pin> pins;
    std::vector<int> rows;
    bool onTracks = false; // each net keeps one row, so `rows` has one entry a net and not one a column

    NetId netOf(SignalId signal) const { return signal < netsBySignal.size() ? netsBySignal[signal] : noNet; }
    NetId beginNet(CutIndex column) const { return columnBegin[column - columns.first]; }
    NetId endNet(CutIndex column) const { return columnBegin[column - columns.first + 1]; }
    std::span<const Pin> pinsOf(const Net& net) const { return {pins.data() + net.pinBegin, net.pinCount}; }
    std::size_t slot(const Net& net, CutIndex column) const {
        return net.rowBegin + (onTracks ? 0 : column - net.columns.first);
    }
    int row(const Net& net, CutIndex column) const { return rows[slot(net, column)]; }

    // Gates and buffers.
    std::size_t slotCount() const;
    void allocateRows(bool tracks);
    // Where the order of a gate's pins means nothing, gives them that of their wires, which then do not cross.
    void untanglePins();
};

// The nets in focus, not yet placed.
Diagram makeDiagram(const CircuitPair& pair, const Cuts& cuts, const Focus& focus);

} // namespace cutscope

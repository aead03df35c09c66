#pragma once

#include "engine/circuit/netlist.h"

#include <algorithm>

namespace cutscope {

// A cut has the number of the level of gates that it follows.
using CutIndex = std::int32_t;

// The cuts that a signal or a relation lies on, both ends included.
struct CutSpan {
    CutIndex first = 0;
    CutIndex last = -1;

    bool empty() const { return last < first; }
    bool contains(CutIndex cut) const { return first <= cut && cut <= last; }
    CutSpan intersected(CutSpan other) const { return {std::max(first, other.first), std::min(last, other.last)}; }
    bool operator==(const CutSpan&) const = default;
};

// The earliest cut for a gate whose fan-ins stand at the given levels.
CutIndex earliestLevel(const Netlist& netlist, SignalId signal, std::span<const CutIndex> levels);

std::vector<CutIndex> topologicalLevels(const Netlist& netlist);

// Every signal, those of a lower level first.
std::vector<SignalId> signalsByLevel(std::span<const CutIndex> levels);

} // namespace cutscope

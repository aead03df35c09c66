#pragma once

#include "views/models/selection.h"
#include "views/models/snapshot.h"

namespace cutscope {

// The cut to show first.
CutIndex middleCut(const CheckResult& result);

// The state on the nearest cut that exists. A picked relation belongs to its cut, so it is dropped on another.
SelectionState movedToCut(SelectionState state, CutIndex cut, const CheckResult& result);

// Just this signal, on the nearest cut that holds it.
SelectionState signalNear(SignalId signal, CutIndex cut, const Cuts& cuts);

// The same things picked in another version of the circuits, found by side and name. What is gone is dropped.
SelectionState carriedOver(const SelectionState& state, const CircuitPair& from, const CircuitPair& to);

} // namespace cutscope

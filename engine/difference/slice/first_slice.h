#pragma once

#include "engine/difference/slice/slice.h"
#include "engine/difference/suspects.h"

namespace cutscope {

// The slices that the window opens on. Each has at most 60 gates, and mostly so few that they fit one screen.

// A pair of fewer signals can be read whole.
constexpr SignalId mostSignalsReadWhole = 90;

// From the last signals that agree, through the leading suspects, to an output that differs on this input.
Slice sliceOfDifference(const CircuitPair& pair, const CheckResult& result, const Input& input,
                        std::span<const Suspect> suspects, const std::optional<Divergence>& divergence);

// The gates behind some signals, back to those that agree.
Slice sliceOfSignals(const CircuitPair& pair, const CheckResult& result, std::span<const SignalId> roots);

Bundle gateOfSuspect(const CircuitPair& pair, const Input& input, const Suspect& suspect);
// Draws one more gate, with a path to an end of the slice, or else to an output of its own. With no input it is
// an end itself.
void addToSlice(Slice& slice, const CircuitPair& pair, const Input& input, Bundle gate);

} // namespace cutscope

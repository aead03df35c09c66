#pragma once

#include "engine/difference/repair/trial.h"

namespace cutscope {

// A new function for the gate, with at most two added gates: a sum of a few terms, or the negation of one. A term is
// any one of the `sources`, or a gate on two `nearby` signals.
std::optional<Patch> smallFunction(const TrialPair& trial, SignalId gate, const Need& need,
                                   std::span<const SignalId> nearby, std::span<const SignalId> sources);

} // namespace cutscope

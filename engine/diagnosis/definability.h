#pragma once

#include "engine/diagnosis/diagnosis.h"

namespace cutscope {

// Padoa's test. A signal is a function of some others exactly when no two inputs give those the same values and it
// different ones. Sets `definability` and `over` of each signal, until the budget ends.
void testDefinability(const CircuitPair& pair, std::span<const SignalId> others, std::span<const Relation> lemmas,
                      std::span<UndefinedSignal> undefined, Budget& budget);

} // namespace cutscope

#pragma once

#include "engine/relaxation/cuts.h"

namespace cutscope {

// The earliest cut for a gate whose fan-ins stand at the given levels.
CutIndex earliestLevel(const Netlist& netlist, SignalId signal, std::span<const CutIndex> levels);

std::vector<CutIndex> topologicalLevels(const Netlist& netlist);

// Every signal, those of a lower level first.
std::vector<SignalId> signalsByLevel(std::span<const CutIndex> levels);

// Puts each signal on the cuts from its level to just before its last reader (Equivalence Checking By Logic
// Relaxation, App. C).
Cuts bufferize(const CircuitPair& pair, std::span<const CutIndex> levels);

} // namespace cutscope

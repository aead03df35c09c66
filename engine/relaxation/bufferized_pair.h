#pragma once

#include "engine/formats/writers/circuit_writers.h"
#include "engine/relaxation/cuts.h"

namespace cutscope {

// Both circuits side by side, each on inputs of its own, with the virtual buffers made real: every path from an input
// to an output passes each cut once. Signal x of the left circuit is `left/x` on its first cut, and `left/x@5` on
// cut 5. Throws std::length_error past the limit on signals.
void writeBufferized(const CircuitPair& pair, const Cuts& cuts, WrittenFormat format, const TextSink& sink);

} // namespace cutscope

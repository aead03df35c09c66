#pragma once

#include "engine/formats/pairing/cycle.h"

namespace cutscope {

// Both circuits in one netlist that is one cycle, with the circuits' own outputs and with every register on its own.
// `pair` comes with its texts. Throws InputError for a reset that cannot be applied.
CircuitPair joinOverTime(const Correspondence& parts, const Cycle& cycle, const Pairing& pairing, CircuitPair pair);

} // namespace cutscope

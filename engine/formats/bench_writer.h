#pragma once

#include "engine/circuit/circuit.h"

namespace cutscope {

// For circuits of plain gates on plain fan-ins, with each output named after its signal, as the generators make them.
std::string benchText(const Circuit& circuit);

} // namespace cutscope

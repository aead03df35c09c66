#pragma once

#include "engine/circuit/circuit.h"

namespace cutscope {

// Names that the format cannot hold are respelt, and stay distinct.
std::string blifText(const Circuit& circuit);

enum class AigerForm { Ascii, Binary };
// AIGER has no buffer, so a buffer becomes the AND of a signal with itself, and keeps its level.
std::string aigerText(const Circuit& circuit, AigerForm form);

// By the ending of a file's name: .blif, .aag or .aig. Throws InputError for any other.
using CircuitWriter = std::string (*)(const Circuit&);
CircuitWriter circuitWriterFor(const std::string& path);

} // namespace cutscope

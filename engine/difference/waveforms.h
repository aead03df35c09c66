#pragma once

#include "engine/difference/counterexamples.h"

namespace cutscope {

// Every signal of both circuits, in the scopes `left` and `right` and those of their instances, with buses as vectors
// and one time step for each input.
std::string vcdText(const CircuitPair& pair, std::span<const Input> inputs);

// One Verilog file: both circuits as modules, and a testbench that applies the input, or those of a run, and prints
// each output that differs, then DIFFERENT or SAME. It works out the registers of a run itself, from their start.
std::string testbenchText(const CircuitPair& pair, std::span<const Input> inputs);

} // namespace cutscope

#pragma once

#include <string>
#include <string_view>

namespace cutscope {

// Checks that a machine's outputs are 0 in each cycle after its reset. It poses the start, the step and the outputs as
// one formula, in the way that docs/commands.md fixes, and checks the DRAT proof against that. Gives the first fault,
// or nothing. It includes nothing of the engine.
std::string faultInInduction(const std::string& machine, std::string_view drat);

} // namespace cutscope

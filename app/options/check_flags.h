#pragma once

#include "app/options/flag.h"

namespace cutscope {

Flag solverFlag(PqeSolver& target, const std::string& help);
std::vector<Flag> checkFlags(CheckOptions& options, std::span<const Choice<Strategy>> strategies);

} // namespace cutscope

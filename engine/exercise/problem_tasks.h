#pragma once

#include "engine/exercise/marking.h"

namespace cutscope {

// The rules that a step can be named by.
std::vector<std::string> ruleNames();

// A solution, or the next step's rule or result. Throws TaskError, InputError or ReadingStopped.
Marker problemMarker(const Task& task, const ProblemSetting& setting, Budget& budget);

} // namespace cutscope

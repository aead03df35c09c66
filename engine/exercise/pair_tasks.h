#pragma once

#include "engine/exercise/marking.h"

namespace cutscope {

// A boundary formula, a witness, an input or a mend. Throws TaskError, InputError or ReadingStopped.
Marker pairMarker(const Task& task, const PairSetting& setting, Budget& budget);

} // namespace cutscope

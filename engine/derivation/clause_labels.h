#pragma once

#include "engine/derivation/derivation.h"

namespace cutscope {

// The clause that one of the steps from `first` to `last` calls by this label, such as K2; 0 if none does.
ClauseId clauseCalled(const Derivation& derivation, std::string_view label, Step first, Step last);

} // namespace cutscope

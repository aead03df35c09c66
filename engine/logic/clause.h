#pragma once

#include "engine/logic/literal.h"

namespace cutscope {

// Sorts the clause and drops repeated and false literals. Returns false if the clause is always true.
bool normalize(Clause& clause);

} // namespace cutscope

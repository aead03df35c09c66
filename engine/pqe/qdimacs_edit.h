#pragma once

#include "engine/pqe/problem.h"

#include <string>

// Changes to the text of a problem that parseQdimacs accepts. Comments, and lines that need no change, stay as they
// are.

namespace cutscope {

std::string withTakenOut(std::string_view text, ClauseId clause, bool takenOut, std::size_t clauseCount);
std::string withQuantified(std::string_view text, Variable variable, bool quantified);

} // namespace cutscope

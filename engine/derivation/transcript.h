#pragma once

#include "engine/derivation/derivation.h"

namespace cutscope {

// The problem, a sentence for each step, and the solution.
std::string transcriptText(const Derivation& derivation);
// The same as a whole document that needs no package beyond LaTeX's own.
std::string transcriptLatex(const Derivation& derivation);

} // namespace cutscope

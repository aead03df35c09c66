#pragma once

#include "engine/derivation/derivation.h"

#include <QString>

namespace cutscope {

inline constexpr Step mostStepPages = 200;

struct StepRange {
    Step first = 0;
    Step last = 0;
};
// All steps or, of a longer run, as many as fit from the current one on.
StepRange pagedSteps(const Derivation& derivation, Step current);

// A PDF with a page for each of these steps: its sentence, the solver's state, and a graph. For any thread.
std::string stepPages(const Derivation& derivation, StepRange steps, const QString& title);
// The same as one web page.
std::string stepPagesHtml(const Derivation& derivation, StepRange steps, const QString& title);

} // namespace cutscope

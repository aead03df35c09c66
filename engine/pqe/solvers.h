#pragma once

#include "engine/pqe/pqe_run.h"

namespace cutscope {

// Each proves the quantified targets redundant, one after the other, and tells whether it came to the end.
bool solveBySequents(PqeRun& run, std::span<const ClauseId> targets);
bool solveByCertificates(PqeRun& run, std::span<const ClauseId> targets);
bool solveBySat(PqeRun& run, std::span<const ClauseId> targets);

} // namespace cutscope

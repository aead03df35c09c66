#pragma once

#include "engine/relaxation/check.h"

namespace cutscope {

// Finds relatives by simulation, proves their definitions by sweeping, and ends each cut by Proposition 4.
// It runs no PQE solver, and it is complete, given time.
CheckResult checkAuto(const CircuitPair& pair, CutMode mode, std::span<const Relation> proved, Budget& budget,
                      const CheckObserver& observer);

// Where `auto` would put the cuts, judged by simulation and cheap proofs alone.
Cuts proposeCuts(const CircuitPair& pair, CutMode mode, Budget& budget);

} // namespace cutscope

#pragma once

#include "engine/relaxation/check.h"

namespace cutscope {

class Refutation;

// Finds relatives by simulation, proves their definitions by sweeping, and is complete, given time. For an equivalent
// pair it then defines the signals that are left by PQE, and so ends each cut by Proposition 4.
CheckResult checkAuto(const CircuitPair& pair, CutMode mode, std::span<const Relation> proved, Budget& budget,
                      const CheckObserver& observer);

// The relations of the same run, without that last step.
std::vector<Relation> sweptRelations(const CircuitPair& pair, Budget& budget);

// The same run up to the verdict. Its cuts are plain levels, all open.
CheckResult verdictByAuto(const CircuitPair& pair, Budget& budget);

// Where `auto` would put the cuts, judged by simulation and cheap proofs alone.
Cuts proposeCuts(const CircuitPair& pair, CutMode mode, Budget& budget);

// The same run with each step stated in the refutation, which must know the signals' nodes. False if it is cut short.
bool equateOutputs(const CircuitPair& pair, Refutation& refutation, Budget& budget);

} // namespace cutscope

#pragma once

#include "engine/diagnosis/witness.h"

namespace cutscope {

// A witness with the same excluding clause, and as few unequal inputs as one greedy pass leaves. It is still a witness:
// its cut values satisfy the formula and falsify a clause that all equal inputs satisfy.
Witness plainerWitness(const CircuitPair& pair, const Cnf& formula, Witness witness, Budget& budget);

} // namespace cutscope

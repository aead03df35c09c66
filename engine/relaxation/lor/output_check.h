#pragma once

#include "engine/relaxation/check.h"

namespace cutscope {

// The end of EC_LoR, for any number of outputs: can the last formula, both circuits on independent inputs, and a
// difference at an output hold together? If not, the output is equivalent, however the formula was built. If so, it
// is different only once an input is found that shows it, which an exact formula promises and another does not.
// Sets the result's verdicts and counterexample.
void judgeByLastFormula(const CircuitPair& pair, const Cnf& formula, std::uint64_t stepsIfInexact, Budget& budget,
                        CheckResult& result);

} // namespace cutscope

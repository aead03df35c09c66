#pragma once

#include "engine/relaxation/check.h"
#include "engine/sweep/miter_formula.h"

namespace cutscope {

// Writes a DRAT refutation of the miter of an equivalent pair, in text. This is a second run, which states every step
// in the miter's own terms. False if the budget ends first.
bool writeRefutation(OutputFile& file, const CircuitPair& pair, const MiterFormula& miter, Strategy strategy,
                     const CheckResult& result, Budget& budget);

// The same for a pair that took sums: their steps, among DRAT lemmas for all else.
bool writeCertificate(OutputFile& file, const CircuitPair& pair, const MiterFormula& miter, Budget& budget);

} // namespace cutscope

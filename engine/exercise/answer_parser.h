#pragma once

#include "engine/derivation/subject.h"
#include "engine/diagnosis/witness.h"
#include "engine/relaxation/claim_parser.h"

namespace cutscope {

// Formulas as parseClaim() takes them, with commas or semicolons between them. These throw ClaimError.
Cnf parseFormulas(const CircuitPair& pair, std::string_view text);
// The same over a problem's variables, by their names.
Cnf parseFormulas(const Subject& subject, std::string_view text);
// Settings such as `a=1 b'=0 b''=1`. A name with no prime sets both circuits' input, and the rest are 0.
Witness parseInputs(const CircuitPair& pair, std::string_view text);

} // namespace cutscope

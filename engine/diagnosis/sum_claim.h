#pragma once

#include "engine/relaxation/check_result.h"
#include "engine/relaxation/sums/cut_sum.h"

namespace cutscope {

// Whether the text is arithmetic, and not a formula that parseClaim() reads.
bool isSumClaim(const CircuitPair& pair, std::string_view text);

// An equation such as `a' + 2*(b' + !c') == s'' + 4 mod 2^8`, or with the signs that the window prints. With no modulus
// it is over the integers. Throws ClaimError.
CutSum parseSum(const CircuitPair& pair, std::string_view text, CutIndex cut);

// The input on which it is false, if the outcome says that there is one.
Elimination proveSum(const CircuitPair& pair, const CheckResult& result, const CutSum& sum, Budget& budget);

} // namespace cutscope

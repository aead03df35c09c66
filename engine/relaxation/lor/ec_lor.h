#pragma once

#include "engine/relaxation/check.h"

namespace cutscope {

// The paper's own algorithms, on a real PQE solver: EC_LoR (Fig. 5) for `exact`, and EC_LoR* (App. D) for `local`.
// `earlier` is a result to go on from, or an empty one.
CheckResult checkByPqe(const CircuitPair& pair, const CheckOptions& options, const CheckResult& earlier, Budget& budget,
                       const CheckObserver& observer);

} // namespace cutscope

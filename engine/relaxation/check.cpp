#include "engine/relaxation/check.h"

#include "engine/relaxation/auto/auto_strategy.h"

namespace cutscope {

CheckResult check(const CircuitPair& pair, const CheckOptions& options, Budget& budget, const CheckObserver& observer) {
    return checkAuto(pair, options.cuts, budget, observer);
}

} // namespace cutscope

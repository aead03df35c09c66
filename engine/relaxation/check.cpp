#include "engine/relaxation/check.h"

#include "engine/relaxation/auto/auto_strategy.h"
#include "engine/relaxation/lor/ec_lor.h"

namespace cutscope {

CheckResult check(const CircuitPair& pair, const CheckOptions& options, Budget& budget, const CheckObserver& observer) {
    return options.strategy == Strategy::Auto ? checkAuto(pair, options.cuts, budget, observer)
                                              : checkByPqe(pair, options, budget, observer);
}

} // namespace cutscope

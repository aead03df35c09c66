#include "engine/relaxation/check.h"

#include "engine/relaxation/auto/auto_strategy.h"
#include "engine/relaxation/blocks/block_check.h"
#include "engine/relaxation/lor/ec_lor.h"

namespace cutscope {

CheckResult check(const CircuitPair& pair, const CheckOptions& options, Budget& budget, const CheckObserver& observer) {
    return resume(pair, options, {}, budget, observer);
}

CheckResult resume(const CircuitPair& pair, const CheckOptions& options, const CheckResult& earlier, Budget& budget,
                   const CheckObserver& observer) {
    if (options.strategy == Strategy::Blocks) {
        return judgeByCorrelations(pair, *options.partition, deriveCorrelations(pair, *options.partition, budget),
                                   budget);
    }
    return options.strategy == Strategy::Auto ? checkAuto(pair, options.cuts, earlier.relations, budget, observer)
                                              : checkByPqe(pair, options, earlier, budget, observer);
}

} // namespace cutscope

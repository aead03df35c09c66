#include "engine/relaxation/check.h"

#include "engine/circuit/simulation.h"
#include "engine/relaxation/auto/auto_strategy.h"
#include "engine/relaxation/blocks/block_check.h"
#include "engine/relaxation/lor/ec_lor.h"
#include "engine/relaxation/over_time/over_time.h"

namespace cutscope {

CheckResult judgeCircuits(const CircuitPair& pair, CheckResult result) {
    if (result.verdict == Verdict::Equivalent && !pair.obstacle.empty()) {
        result.verdict = Verdict::Undecided;
        result.obstacle = pair.obstacle;
        std::ranges::fill(result.outputs, Verdict::Undecided);
    }
    if (result.verdict != Verdict::Different || pair.doubt.empty()) {
        return result;
    }
    const std::vector<bool> values = replay(pair, result.counterexample);
    bool isShown = false;
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        isShown = isShown ||
                  (!pair.isDoubtful[index] && values[pair.outputs[index].left] != values[pair.outputs[index].right]);
    }
    // An output that is equal as long as the registers agree is not proved while they may not.
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        result.outputs[index] = pair.isDoubtful[index] || !isShown ? Verdict::Undecided : result.outputs[index];
    }
    if (!isShown) {
        result.verdict = Verdict::Undecided;
        result.obstacle = pair.doubt;
        result.counterexample.clear();
    }
    return result;
}

CheckResult check(const CircuitPair& pair, const CheckOptions& options, Budget& budget, const CheckObserver& observer) {
    return resume(pair, options, {}, budget, observer);
}

CheckResult resume(const CircuitPair& pair, const CheckOptions& options, const CheckResult& earlier, Budget& budget,
                   const CheckObserver& observer) {
    const auto judged = [&](CheckProgress progress) {
        progress.snapshot = [&pair, plain = progress.snapshot] { return judgeCircuits(pair, plain()); };
        observer(progress);
    };
    const CheckObserver watcher = observer && !options.verdictOnly ? CheckObserver(judged) : CheckObserver();
    if (pair.machine) {
        return judgeCircuits(pair, checkOverTime(pair, options, budget, watcher));
    }
    if (options.strategy == Strategy::Blocks) {
        return judgeCircuits(pair, judgeByCorrelations(pair, *options.partition,
                                                       deriveCorrelations(pair, *options.partition, budget), budget));
    }
    return judgeCircuits(pair, !options.sweeps() ? checkByPqe(pair, options, earlier, budget, watcher)
                               : options.verdictOnly
                                   ? verdictByAuto(pair, budget)
                                   : checkAuto(pair, options.cuts, earlier.relations, budget, watcher));
}

} // namespace cutscope

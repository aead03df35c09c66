#pragma once

#include "engine/pqe/pqe.h"
#include "engine/relaxation/check_result.h"

namespace cutscope {

enum class Strategy { Auto, Exact, Local, Range, Blocks };

struct Partition;

struct CheckOptions {
    Strategy strategy = Strategy::Auto;
    CutMode cuts = CutMode::Aligned;
    // For `exact`, `local` and `range`.
    PqeSolver solver = PqeSolver::Start;
    std::uint64_t stepsPerCut = 2'000'000;
    // For `local`: how many levels of gates the termination check sees.
    CutIndex windowLevels = 1;
    // For `blocks`, which needs it.
    std::shared_ptr<const Partition> partition = {};
    // Under `auto`, no formula is built, and the other outputs are not settled once one differs.
    bool verdictOnly = false;
    // For a pair that is compared over time: the user's own, as parseClaim() reads them. Each is used once it is
    // proved.
    std::vector<std::string> relations = {};

    // Relations come from a sweep of the whole pair, not from PQE cut by cut within `stepsPerCut`.
    bool sweeps() const { return strategy == Strategy::Auto; }
    bool operator==(const CheckOptions&) const = default;
};

enum class CheckEvent {
    CutsPlaced, // once, first: there is something to draw
    CutEnded,   // once for each cut, in order
    Working,    // now and then, while the outputs that are left get larger budgets
};

struct CheckProgress {
    CheckEvent event = CheckEvent::CutsPlaced;
    CutIndex cut = 0;
    CutIndex cutCount = 0;
    // Takes time linear in the circuits, so call it only as often as it is shown, and only during the event.
    std::function<CheckResult()> snapshot;
};

// Called on the thread of the run. It may block, which pauses the run and its clock.
using CheckObserver = std::function<void(const CheckProgress&)>;

// Ends early, with what it has proved, when the budget does. The aligned cuts of the result may differ from those of
// the snapshots, where a relation that simulation proposed was refuted.
CheckResult check(const CircuitPair& pair, const CheckOptions& options, Budget& budget,
                  const CheckObserver& observer = {});

// From a verdict on the pair's outputs to the one on its circuits, which is `undecided` where the pair says that the
// first proves nothing. check() and resume() end with it, and so does each of their snapshots.
CheckResult judgeCircuits(const CircuitPair& pair, CheckResult result);

// Goes on from an earlier result for the same pair, strategy and cuts, which may have gained proved clauses since. It
// keeps what that proved: under `auto` the equalities, else the cuts before the first open one, and that one's clauses.
CheckResult resume(const CircuitPair& pair, const CheckOptions& options, const CheckResult& earlier, Budget& budget,
                   const CheckObserver& observer = {});

} // namespace cutscope

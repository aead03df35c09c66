#include "app/session/run_controller.h"

#include "engine/diagnosis/diagnosis.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {
constexpr std::chrono::milliseconds firstSnapshotDelay(250);
constexpr std::chrono::milliseconds snapshotInterval(100);
// Snapshots may take a tenth of a run's time.
constexpr int workPerSnapshotCost = 9;
constexpr std::uint64_t growthOnResuming = 4;
constexpr std::uint64_t mostStepsPerCut = std::uint64_t{1} << 60;

class SnapshotThrottle {
public:
    bool isDue() const { return Budget::Clock::now() >= m_due; }

    std::shared_ptr<const CheckResult> take(const CheckProgress& progress) {
        const auto start = Budget::Clock::now();
        auto result = std::make_shared<const CheckResult>(progress.snapshot());
        const auto end = Budget::Clock::now();
        m_due = end + std::max<Budget::Clock::duration>(snapshotInterval, (end - start) * workPerSnapshotCost);
        return result;
    }

private:
    Budget::Clock::time_point m_due;
};

std::optional<Breakpoint> firstHit(const std::vector<Breakpoint>& breakpoints, const CheckProgress& progress) {
    const bool needsFormulas =
        std::ranges::count(breakpoints, Breakpoint::AtCut, &Breakpoint::kind) < std::ssize(breakpoints);
    const CheckResult sofar = needsFormulas ? progress.snapshot() : CheckResult();
    const auto hit =
        std::ranges::find_if(breakpoints, [&](const Breakpoint& each) { return isHit(each, sofar, progress.cut); });
    return hit != breakpoints.end() ? std::optional(*hit) : std::nullopt;
}
} // namespace

RunController::RunController() {
    m_holdBack.setSingleShot(true);
    m_holdBack.setInterval(firstSnapshotDelay);
    connect(&m_holdBack, &QTimer::timeout, this, &RunController::publish);
    connect(&m_experiments, &ExperimentLog::snapshotChanged, this, &RunController::snapshotChanged);
}

void RunController::setPair(std::shared_ptr<const CircuitPair> pair, const CheckOptions& options,
                            std::vector<Trial> trials, std::vector<Breakpoint> breakpoints) {
    m_pair = std::move(pair);
    m_experiments.setAtRest(false);
    m_experiments.replace(std::move(trials));
    setBreakpoints(std::move(breakpoints));
    setOptions(options);
}

void RunController::setBreakpoints(std::vector<Breakpoint> breakpoints) {
    m_breakpoints = std::move(breakpoints);
    if (m_gate) {
        m_gate->setBreakpoints(m_breakpoints);
    }
    Q_EMIT breakpointsChanged();
}

void RunController::resume() {
    if (m_state != RunState::Finished) {
        run();
        return;
    }
    const std::shared_ptr<const CheckResult> earlier = snapshot().result;
    if (!m_options.sweeps() && earlier->limitHit != Limit::Stopped) {
        m_options.stepsPerCut = growthOnResuming * std::clamp<std::uint64_t>(m_options.stepsPerCut, 1, mostStepsPerCut);
    }
    start(false, earlier);
}

void RunController::setOptions(const CheckOptions& options) {
    m_options = options;
    start(false);
}

void RunController::run() {
    if (m_state == RunState::Paused) {
        m_gate->open();
        setState(RunState::Running);
    } else if (m_state != RunState::Running) {
        start(false);
    }
}

void RunController::pause() {
    if (m_state == RunState::Running) {
        m_gate->close();
        setState(RunState::Paused);
    }
}

void RunController::nextCut() {
    if (m_state == RunState::Running || m_state == RunState::Paused) {
        m_gate->allowOneCut();
        setState(RunState::Running);
    } else {
        start(true);
    }
}

void RunController::stop() {
    m_slot.requestStop();
    m_experiments.stop();
}

void RunController::start(bool cutByCut, const std::shared_ptr<const CheckResult>& earlier) {
    if (!m_pair) {
        return;
    }
    m_gate = std::make_shared<RunGate>();
    m_gate->setBreakpoints(m_breakpoints);
    if (cutByCut) {
        m_gate->allowOneCut();
    }
    m_latest = {};
    m_holdBack.start();
    m_slot.start([this, pair = m_pair, options = m_options, earlier, gate = m_gate](const Job& job) {
        try {
            work(job, pair, options, earlier ? *earlier : CheckResult(), *gate);
        } catch (const std::exception& error) {
            job.post([this, cause = fromUtf8(error.what())] {
                publish();
                setState(RunState::Idle);
                Q_EMIT failed("The check could not go on: " + cause);
            });
        }
    });
    setState(RunState::Running);
}

// On the run's thread: it touches the controller only through job.post.
void RunController::work(const Job& job, const std::shared_ptr<const CircuitPair>& pair, const CheckOptions& options,
                         const CheckResult& earlier, RunGate& gate) {
    Budget budget(job.stop);
    budget.setCheckpoint([&] { gate.waitIfLongClosed(job.stop); });
    SnapshotThrottle throttle;
    const auto observe = [&](const CheckProgress& progress) {
        if (job.stop.stop_requested()) {
            return;
        }
        const bool hasEnded = progress.event == CheckEvent::CutEnded;
        const std::optional<Breakpoint> hit = hasEnded ? firstHit(gate.breakpoints(), progress) : std::nullopt;
        const bool stepped = (hasEnded && gate.countCut()) || hit;
        if (hit) {
            gate.close();
        }
        if (stepped || gate.isClosed() || throttle.isDue()) {
            job.post([this, snapshot = Snapshot{pair, throttle.take(progress)},
                      step = stepped ? std::optional(progress.cut) : std::nullopt] { receive(snapshot, step); });
            if (hit) {
                job.post([this, hit, cut = progress.cut] { Q_EMIT breakpointHit(*hit, cut); });
            }
            gate.waitWhileClosed(job.stop);
        }
    };
    CheckResult result = cutscope::resume(*pair, options, earlier, budget, observe);
    findStuckCut(*pair, result);
    const Snapshot last{pair, std::make_shared<const CheckResult>(std::move(result))};
    job.post([this, last] {
        m_latest = last;
        publish();
        setState(RunState::Finished);
    });
}

void RunController::receive(const Snapshot& snapshot, std::optional<CutIndex> step) {
    m_latest = snapshot;
    if (step || !m_holdBack.isActive()) {
        publish();
    }
    if (step) {
        Q_EMIT steppedTo(*step);
        setState(m_gate->isClosed() ? RunState::Paused : RunState::Running);
    }
}

// With nothing from this run yet, the last picture stays, unless it is of another pair.
void RunController::publish() {
    m_holdBack.stop();
    if (m_latest || snapshot().pair != m_pair) {
        m_experiments.setBase(m_latest, m_options);
    }
}

void RunController::setState(RunState state) {
    m_state = state;
    m_experiments.setAtRest(state != RunState::Running && snapshot().pair == m_pair);
    Q_EMIT stateChanged();
}

} // namespace cutscope

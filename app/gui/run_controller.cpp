#include "app/gui/run_controller.h"

#include "views/models/wording.h"

namespace cutscope {

namespace {
constexpr std::chrono::milliseconds firstSnapshotDelay(250);
constexpr std::chrono::milliseconds snapshotInterval(100);
// Snapshots may take a tenth of a run's time.
constexpr int workPerSnapshotCost = 9;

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
} // namespace

RunController::RunController() {
    m_holdBack.setSingleShot(true);
    m_holdBack.setInterval(firstSnapshotDelay);
    connect(&m_holdBack, &QTimer::timeout, this, &RunController::publish);
}

void RunController::setPair(std::shared_ptr<const CircuitPair> pair, const CheckOptions& options) {
    m_pair = std::move(pair);
    setOptions(options);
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
}

void RunController::start(bool cutByCut) {
    if (!m_pair) {
        return;
    }
    m_gate = std::make_shared<RunGate>();
    if (cutByCut) {
        m_gate->allowOneCut();
    }
    m_latest = {};
    m_holdBack.start();
    m_slot.start([this, pair = m_pair, options = m_options, gate = m_gate](const Job& job) {
        try {
            work(job, pair, options, *gate);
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
                         RunGate& gate) {
    Budget budget(job.stop);
    budget.setCheckpoint([&] { gate.waitIfLongClosed(job.stop); });
    SnapshotThrottle throttle;
    const auto observe = [&](const CheckProgress& progress) {
        if (job.stop.stop_requested()) {
            return;
        }
        const bool stepped = progress.event == CheckEvent::CutEnded && gate.countCut();
        if (stepped || gate.isClosed() || throttle.isDue()) {
            job.post([this, snapshot = Snapshot{pair, throttle.take(progress)},
                      step = stepped ? std::optional(progress.cut) : std::nullopt] { receive(snapshot, step); });
            gate.waitWhileClosed(job.stop);
        }
    };
    const Snapshot last{pair, std::make_shared<const CheckResult>(check(*pair, options, budget, observe))};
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
    if (m_latest || m_snapshot.pair != m_pair) {
        m_snapshot = m_latest;
        Q_EMIT snapshotChanged(m_snapshot);
    }
}

void RunController::setState(RunState state) {
    m_state = state;
    Q_EMIT stateChanged();
}

} // namespace cutscope

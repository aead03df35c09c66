#include "app/session/derivation_controller.h"

#include <QSemaphore>

namespace cutscope {

namespace {
constexpr std::size_t mostEventsInABatch = 8192;
constexpr std::chrono::milliseconds longestBatchDelay(50);
constexpr int msBetweenLooksAtStop = 10;
} // namespace

DerivationController::DerivationController() {
    connect(&m_cursor, &DerivationCursor::stopRequested, this, &DerivationController::stop);
}

void DerivationController::run(std::shared_ptr<const Subject> subject, std::size_t byteCap) {
    m_isBusy = true;
    m_slot.start([this, subject](const Job& job) { work(job, *subject); });
    m_cursor.begin(std::move(subject), byteCap);
}

void DerivationController::clear() {
    m_slot.abandon();
    m_isBusy = false;
    m_cursor.clear();
}

// On the solver's thread. One batch at a time is on its way, so the solver cannot flood the window or the memory.
void DerivationController::work(const Job& job, const Subject& subject) {
    const auto room = std::make_shared<QSemaphore>(1);
    std::vector<TraceEvent> batch;
    auto due = Budget::Clock::now() + longestBatchDelay;
    const auto send = [&] {
        while (!room->tryAcquire(1, msBetweenLooksAtStop) && !job.stop.stop_requested()) {
        }
        job.post([this, room, events = std::make_shared<std::vector<TraceEvent>>(std::exchange(batch, {}))] {
            receive(*events);
            room->release();
        });
        due = Budget::Clock::now() + longestBatchDelay;
    };
    Budget budget(job.stop);
    budget.setCheckpoint([&] {
        if (!batch.empty() && Budget::Clock::now() >= due) {
            send();
        }
    });
    try {
        solve(subject, budget, [&](TraceEvent event) {
            batch.push_back(std::move(event));
            if (batch.size() >= mostEventsInABatch) {
                send();
            }
        });
    } catch (const std::bad_alloc&) {
        batch.emplace_back(Finished{false});
    }
    send();
    job.post([this] {
        m_isBusy = false;
        Q_EMIT ended();
    });
}

void DerivationController::receive(const std::vector<TraceEvent>& events) {
    m_cursor.append(events);
    if (m_cursor.derivation() != nullptr && m_cursor.derivation()->droppedEvents() > 0) {
        stop();
    }
}

} // namespace cutscope

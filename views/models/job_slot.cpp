#include "views/models/job_slot.h"

#include "views/models/mishap.h"

#include <QCoreApplication>
#include <QScopeGuard>

#include <utility>

namespace cutscope {

JobSlot::~JobSlot() {
    abandon();
    m_threads.clear();
}

void JobSlot::abandon() {
    requestStop();
    m_stop = {};
    ++m_number;
}

void JobSlot::start(std::function<void(const Job&)> work) {
    abandon();
    const std::scoped_lock lock(m_mutex);
    startBeside([this, work = std::move(work), start = ++m_starts](const Job& job) {
        if (takeTurn(start)) {
            const auto turn = qScopeGuard([this] { endTurn(); });
            work(job);
        }
    });
    m_turnEnded.notify_all();
}

bool JobSlot::takeTurn(std::uint64_t start) {
    // Two, so that one job which is slow to stop delays nothing.
    constexpr int mostRunning = 2;
    std::unique_lock lock(m_mutex);
    m_turnEnded.wait(lock, [&] { return m_running < mostRunning || start != m_starts; });
    m_running += start == m_starts ? 1 : 0;
    return start == m_starts;
}

void JobSlot::endTurn() {
    const std::scoped_lock lock(m_mutex);
    --m_running;
    m_turnEnded.notify_all();
}

void JobSlot::startBeside(std::function<void(const Job&)> work) {
    const auto post = [this, number = m_number](std::function<void()> action) {
        send([this, number, action = std::move(action)] {
            if (number == m_number) {
                action();
            }
        });
    };
    m_threads.emplace_back([this, work = std::move(work), job = Job{m_stop.get_token(), post}]() mutable {
        const QString mishap = mishapIn([&] { std::exchange(work, nullptr)(job); });
        send([this, mishap, id = std::this_thread::get_id()] {
            m_threads.remove_if([id](const std::jthread& thread) { return thread.get_id() == id; });
            reportMishap(mishap);
        });
    });
}

void JobSlot::send(std::function<void()> action) {
    const std::scoped_lock lock(m_mutex);
    m_inbox.push_back(std::move(action));
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

// One action an event, since an action may destroy the slot.
void JobSlot::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(m_mutex);
    const std::function<void()> action = std::move(m_inbox.front());
    m_inbox.pop_front();
    lock.unlock();
    action();
}

} // namespace cutscope

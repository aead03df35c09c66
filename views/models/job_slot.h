#pragma once

#include <QObject>

#include <condition_variable>
#include <functional>
#include <list>
#include <mutex>
#include <thread>

namespace cutscope {

// What a background job holds of its slot.
struct Job {
    std::stop_token stop;
    // Runs something on the GUI thread, unless a newer job has taken the slot by then.
    std::function<void(std::function<void()>)> post;
};

// Room for one background job of a kind. Jobs are numbered: starting one stops the last and drops whatever it still
// posts. A job waits while two before it are still ending, and is skipped if it is replaced meanwhile, so that quick
// clicks do not pile up memory. Only the destructor waits for a thread, so declare a slot after all
// that its jobs use.
// Threads and locks are the standard library's, which ThreadSanitizer can follow and Qt's it cannot.
class JobSlot : public QObject {
public:
    ~JobSlot() override;

    void start(std::function<void(const Job&)> work);
    // The same, but the jobs under way go on.
    void startBeside(std::function<void(const Job&)> work);
    // Asks the job to end early. What it posts still counts.
    void requestStop() { m_stop.request_stop(); }
    // Stops the job and drops what it posts.
    void abandon();

protected:
    void customEvent(QEvent* event) override;

private:
    bool takeTurn(std::uint64_t start);
    void endTurn();
    void send(std::function<void()> action);

    std::uint64_t m_number = 0;
    std::stop_source m_stop;
    std::mutex m_mutex; // for the four below
    std::condition_variable m_turnEnded;
    std::uint64_t m_starts = 0;
    int m_running = 0;
    std::list<std::function<void()>> m_inbox;
    std::list<std::jthread> m_threads;
};

} // namespace cutscope

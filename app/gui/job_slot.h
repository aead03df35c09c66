#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace cutscope {

// What a background job holds of its slot.
struct Job {
    std::stop_token stop;
    // Runs something on the GUI thread, unless a newer job has taken the slot by then.
    std::function<void(std::function<void()>)> post;
};

// Room for one background job of a kind. Jobs are numbered: starting one stops the last and drops whatever it still
// posts. Only the destructor waits for a thread, so declare a slot after all that its jobs use.
class JobSlot : public QObject {
public:
    JobSlot();
    ~JobSlot() override;

    void start(std::function<void(const Job&)> work);
    // Asks the job to end early. What it posts still counts.
    void requestStop() { m_stop.request_stop(); }
    // Stops the job and drops what it posts.
    void abandon();

private:
    std::uint64_t m_number = 0;
    std::stop_source m_stop;
    QThreadPool m_threads;
};

} // namespace cutscope

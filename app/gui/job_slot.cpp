#include "app/gui/job_slot.h"

#include "views/models/mishap.h"

namespace cutscope {

JobSlot::JobSlot() {
    // A new job must not queue behind abandoned ones that are still winding down, however few cores there are.
    m_threads.setMaxThreadCount(16);
}

JobSlot::~JobSlot() {
    abandon();
    m_threads.waitForDone();
}

void JobSlot::abandon() {
    requestStop();
    ++m_number;
}

void JobSlot::start(std::function<void(const Job&)> work) {
    abandon();
    m_stop = {};
    const auto post = [this, number = m_number](std::function<void()> action) {
        const auto ifCurrent = [this, number, action = std::move(action)] {
            if (number == m_number) {
                action();
            }
        };
        QMetaObject::invokeMethod(this, ifCurrent, Qt::QueuedConnection);
    };
    m_threads.start(guarded([work = std::move(work), job = Job{m_stop.get_token(), post}] { work(job); }));
}

} // namespace cutscope

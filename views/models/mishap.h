#pragma once

#include <QEvent>
#include <QString>

#include <functional>

namespace cutscope {

// Tells a window of an exception that nothing nearer could handle, such as running out of memory.
struct MishapEvent : QEvent {
    static constexpr Type kind = User;
    explicit MishapEvent(QString text) : QEvent(kind), message(std::move(text)) {}

    QString message;
};

// Runs the work, on any thread. If it throws, the windows get a MishapEvent, and this returns false.
bool withoutCrashing(const std::function<void()>& work);

// For a thread pool.
inline std::function<void()> guarded(std::function<void()> work) {
    return [work = std::move(work)] { withoutCrashing(work); };
}

} // namespace cutscope

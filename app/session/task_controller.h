#pragma once

#include "app/session/bookmarks.h"
#include "app/session/circuit_editor.h"

namespace cutscope {

// Poses the current bookmark's task, and marks its answer in the background. While the bookmarks are being written, it
// only tells whether the task can be solved.
class TaskController : public QObject {
    Q_OBJECT

public:
    TaskController(Bookmarks& bookmarks, CircuitEditor& editor);

    // Nothing unless a bookmark with a task is being read.
    std::optional<Task> task() const { return m_isReading ? m_task : std::nullopt; }
    TaskAnswer answer() const;
    // Of the answer as it is now. It is never taken from a file.
    const std::optional<Mark>& mark() const { return m_mark; }
    // Why the task has no right answer; empty if it has.
    const QString& fault() const { return m_fault; }
    bool isBusy() const { return m_isBusy; }
    bool showsHints() const { return m_showsHints; }
    // The panes open for hints, and for a right answer.
    bool isRevealed() const { return m_showsHints || m_wasRight; }

    void setAnswer(std::string text);
    void check();
    void showHints();

Q_SIGNALS:
    // Another task, or none. changed() follows.
    void posed();
    void changed();

private:
    void pose();
    void arrive();

    Bookmarks& m_bookmarks;
    CircuitEditor& m_editor;
    std::optional<Task> m_task;
    std::optional<SavedView> m_view;
    bool m_isReading = false;
    bool m_isRestoring = false;
    std::optional<Mark> m_mark;
    QString m_fault;
    bool m_isBusy = false;
    bool m_showsHints = false;
    bool m_wasRight = false;
    JobSlot m_slot;
};

} // namespace cutscope

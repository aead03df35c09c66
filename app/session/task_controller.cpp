#include "app/session/task_controller.h"

#include "engine/exercise/marking.h"
#include "views/models/mishap.h"
#include "views/models/wording.h"

#include <utility>

namespace cutscope {

namespace {

constexpr double secondsToMark = 20;

// Through the file's own text, so that the window and `grade` cannot mark differently.
Marker markerOfBookmark(const Bookmark& bookmark, Budget& budget) {
    const Task& task = bookmark.task.value();
    const auto* pair = std::get_if<PairView>(&bookmark.view);
    if (pair != nullptr && task.kind == TaskKind::Witness && task.given.empty() && !pair->experiments.empty()) {
        throw TaskError("experiments do not count in marking; undo them, or type the formula into the task");
    }
    return markerOf(task, readPosedTasks(savedWorkText({{}, {}, {bookmark}}), "the bookmark").front().setting, budget);
}

} // namespace

TaskController::TaskController(Bookmarks& bookmarks, CircuitEditor& editor) : m_bookmarks(bookmarks), m_editor(editor) {
    connect(&bookmarks, &Bookmarks::leftFor, this, [this] {
        m_isRestoring = true;
        pose();
    });
    connect(&bookmarks, &Bookmarks::arrived, this, &TaskController::arrive);
    connect(&bookmarks, &Bookmarks::changed, this, [this] {
        const Bookmark* bookmark = m_bookmarks.currentBookmark();
        const bool isReading = m_bookmarks.mode() == Bookmarks::Mode::Reading;
        const auto isSameView = [&] {
            return savedWorkText({{}, m_view, {}}) == savedWorkText({{}, bookmark->view, {}});
        };
        if ((bookmark != nullptr ? bookmark->task : std::nullopt) != m_task || isReading != m_isReading ||
            (m_task && !isReading && !isSameView())) {
            pose();
        }
    });
    connect(&editor, &CircuitEditor::edited, this, [this](Side side) {
        if (side == Side::Right && task() && m_task->kind == TaskKind::Mend) {
            setAnswer(*m_editor.state().circuits[indexOf(side)].text);
        }
    });
}

TaskAnswer TaskController::answer() const {
    return task() && m_bookmarks.currentBookmark() != nullptr ? m_bookmarks.currentBookmark()->answer : TaskAnswer();
}

void TaskController::pose() {
    const Bookmark* bookmark = m_bookmarks.currentBookmark();
    m_task = bookmark != nullptr ? bookmark->task : std::nullopt;
    m_view = m_task ? std::optional(bookmark->view) : std::nullopt;
    m_isReading = m_bookmarks.mode() == Bookmarks::Mode::Reading;
    m_slot.abandon();
    m_mark.reset();
    m_fault.clear();
    m_isBusy = m_showsHints = m_wasRight = false;
    Q_EMIT posed();
    m_task&& m_bookmarks.mode() != Bookmarks::Mode::Hidden ? check() : Q_EMIT changed();
}

void TaskController::arrive() {
    if (std::exchange(m_isRestoring, false) && task() && m_task->kind == TaskKind::Mend && !answer().text.empty()) {
        m_editor.type(Side::Right, answer().text);
    }
}

void TaskController::setAnswer(std::string text) {
    if (text != answer().text) {
        m_slot.abandon();
        m_isBusy = false;
        m_mark.reset();
        m_bookmarks.setAnswer({std::move(text), answer().usedHints});
        Q_EMIT changed();
    }
}

void TaskController::showHints() {
    m_showsHints = true;
    m_bookmarks.setAnswer({answer().text, answer().usedHints || !m_wasRight});
    Q_EMIT changed();
}

void TaskController::check() {
    m_isBusy = true;
    m_slot.start([this, bookmark = *m_bookmarks.currentBookmark(), text = answer().text](const Job& job) {
        Budget budget(job.stop, secondsToMark);
        std::optional<Mark> mark;
        const QString fault = mishapIn([&] { mark = markerOfBookmark(bookmark, budget)(text, budget); });
        job.post([this, mark, fault] {
            m_isBusy = false;
            m_fault = fault;
            m_mark = mark && mark->outcome != Mark::Unanswered ? mark : std::nullopt;
            m_wasRight = m_wasRight || (mark && mark->outcome == Mark::Right);
            Q_EMIT changed();
        });
    });
    Q_EMIT changed();
}

} // namespace cutscope

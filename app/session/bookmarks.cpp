#include "app/session/bookmarks.h"

#include "views/models/wording.h"

#include <QSettings>
#include <QVariantList>

namespace cutscope {

namespace {

QString answerKey(const Task& task) {
    return "answers/" + fromUtf8(task.id);
}

} // namespace

Bookmarks::Bookmarks(ViewHost& host, Questions& questions) : m_host(host), m_questions(questions) {}

void Bookmarks::noteRestored(const QString& missing) {
    m_missing = missing;
    if (m_mode == Mode::Hidden && !missing.isEmpty()) {
        m_host.showNotice(missing);
    }
    Q_EMIT arrived();
    Q_EMIT changed();
}

void Bookmarks::reset(SavedWork work, std::optional<int> lesson) {
    m_title = std::move(work.title);
    m_bookmarks = std::move(work.bookmarks);
    m_savedView = std::move(work.view);
    m_hasLeftSavedView = false;
    m_lesson = lesson;
    m_current = -1;
    m_missing.clear();
    m_mode = m_bookmarks.empty() ? Mode::Hidden : Mode::Reading;
    m_isModified = m_hasNewAnswers = false;
    for (Bookmark& each : m_bookmarks) {
        if (const QVariantList kept =
                lesson && each.task ? QSettings().value(answerKey(*each.task)).toList() : QVariantList();
            kept.size() == 2) {
            each.answer = {kept[0].toString().toStdString(), kept[1].toBool()};
        }
    }
    markWorkKept();
}

// The edits are then the answer.
bool Bookmarks::isMending() const {
    return m_mode == Mode::Reading && m_current >= 0 && m_bookmarks[m_current].task &&
           m_bookmarks[m_current].task->kind == TaskKind::Mend;
}

// What a student tries out in a built-in lesson is not work to be asked about.
bool Bookmarks::hasUnkeptWork() const {
    const std::optional<QString> text = m_host.problemText();
    return !m_lesson && (text ? *text != m_keptText && !hasProblem(*text)
                              : m_host.hasChangedExperiments() || (m_host.hasEditedCircuits() && !isMending()));
}

// The view that the file opens on is work too, so it outlasts a visit to the bookmarks.
SavedWork Bookmarks::work() const {
    SavedWork work{m_title, m_host.view(), m_bookmarks};
    const auto isInABookmark = [this](const SavedView& view) {
        return std::ranges::any_of(m_bookmarks, [&](const Bookmark& each) { return holdSameWork(each.view, view); });
    };
    if (!work.view) {
        return work;
    }
    const bool keepsSavedView = m_savedView && m_hasLeftSavedView && !isInABookmark(*m_savedView);
    // A lesson opens on its first bookmark, wherever its author happened to be.
    if (m_mode != Mode::Hidden && m_current >= 0 && (isInABookmark(*work.view) || isMending())) {
        work.view = keepsSavedView ? m_savedView : std::nullopt;
    } else if (keepsSavedView && !holdSameWork(*work.view, *m_savedView)) {
        work.bookmarks.push_back({"The view that this file used to open on.", *m_savedView});
    }
    return work;
}

bool Bookmarks::hasProblem(const QString& text) const {
    return std::ranges::any_of(m_bookmarks, [&](const Bookmark& each) {
        const auto* view = std::get_if<ProblemView>(&each.view);
        return view != nullptr && view->text == text;
    });
}

void Bookmarks::goTo(int place) {
    if (place < 0 || place >= count()) {
        return;
    }
    if (!hasUnkeptWork()) {
        travel(place);
        return;
    }
    const QString what = m_host.problemText() ? "problem" : m_host.hasEditedCircuits() ? "edits" : "experiments";
    m_questions.ask(Question::KeepInBookmark, what, [this, place](Answer answer) {
        Q_EMIT changed();
        if (answer == Answer::Keep) {
            add();
        } else if (answer == Answer::Discard) {
            travel(place);
        }
    });
}

void Bookmarks::travel(int place) {
    leaveSavedView();
    m_current = place;
    m_missing.clear();
    m_mode = std::max(m_mode, Mode::Reading);
    Q_EMIT leftFor();
    m_host.restoreView(m_bookmarks[place].view);
}

void Bookmarks::setMode(Mode mode) {
    m_mode = mode == Mode::Reading && m_bookmarks.empty() ? Mode::Hidden : mode;
    if (m_mode == Mode::Hidden && m_lesson) {
        reset();
    }
    Q_EMIT changed();
}

void Bookmarks::markWorkKept() {
    m_host.markKept();
    m_keptText = m_host.problemText().value_or(m_keptText);
    Q_EMIT changed();
}

void Bookmarks::markSaved(const SavedWork& work) {
    const std::optional<SavedView> shown = m_host.view();
    m_bookmarks = work.bookmarks;
    m_savedView = work.view;
    m_hasLeftSavedView = work.view && shown && !holdSameWork(*work.view, *shown);
    m_isModified = m_hasNewAnswers = false;
    m_lesson.reset();
    markWorkKept();
}

void Bookmarks::add() {
    if (const std::optional<SavedView> view = m_host.view()) {
        m_current = m_current < 0 ? count() : m_current + 1;
        m_bookmarks.insert(m_bookmarks.begin() + m_current, {{}, *view});
        m_host.markKept();
        m_missing.clear();
        m_mode = Mode::Editing;
        modify();
        Q_EMIT added();
    }
}

void Bookmarks::updateCurrent() {
    if (const std::optional<SavedView> view = m_host.view(); view && m_current >= 0) {
        m_bookmarks[m_current].view = *view;
        m_host.markKept();
        m_missing.clear();
        modify();
        m_host.showNotice(QString("Bookmark %1 now shows this view").arg(m_current + 1));
    }
}

void Bookmarks::removeCurrent() {
    if (m_current >= 0) {
        if (!hasUnkeptWork()) {
            markWorkKept(); // its problem goes with it, unasked
        }
        m_bookmarks.erase(m_bookmarks.begin() + m_current);
        m_current = std::min(m_current, count() - 1);
        modify();
        goTo(m_current);
    }
}

void Bookmarks::moveCurrent(int by) {
    if (m_current >= 0 && m_current + by >= 0 && m_current + by < count()) {
        std::swap(m_bookmarks[m_current], m_bookmarks[m_current + by]);
        m_current += by;
        modify();
    }
}

void Bookmarks::setCaption(const QString& caption) {
    if (m_current >= 0 && std::exchange(m_bookmarks[m_current].caption, caption) != caption) {
        modify();
    }
}

void Bookmarks::setTitle(const QString& title) {
    if (std::exchange(m_title, title) != title) {
        modify();
    }
}

void Bookmarks::setTask(std::optional<Task> task) {
    if (m_current >= 0 && m_bookmarks[m_current].task != task) {
        m_bookmarks[m_current].task = std::move(task);
        m_bookmarks[m_current].answer = {};
        modify();
    }
}

void Bookmarks::setAnswer(const TaskAnswer& answer) {
    if (m_current < 0 || std::exchange(m_bookmarks[m_current].answer, answer) == answer) {
        return;
    }
    if (m_lesson) {
        QSettings().setValue(answerKey(m_bookmarks[m_current].task.value()),
                             QVariantList{fromUtf8(answer.text), answer.usedHints});
    }
    m_hasNewAnswers = !m_lesson;
    Q_EMIT changed();
}

void Bookmarks::modify() {
    m_isModified = true;
    m_lesson.reset();
    Q_EMIT changed();
}

} // namespace cutscope

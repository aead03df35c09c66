#pragma once

#include "app/session/questions.h"
#include "app/session/saved/saved_work.h"
#include "app/session/view_host.h"

#include <QObject>

namespace cutscope {

// The open work's title and bookmarks, and the user's place among them.
class Bookmarks : public QObject {
    Q_OBJECT

public:
    enum class Mode { Hidden, Reading, Editing };

    Bookmarks(ViewHost& host, Questions& questions);

    // `lesson` is its place in builtInLessons(), if it is one. The view is left as it is.
    void reset(SavedWork work = {}, std::optional<int> lesson = {});
    const QString& title() const { return m_title; }
    const std::vector<Bookmark>& all() const { return m_bookmarks; }
    int count() const { return static_cast<int>(m_bookmarks.size()); }
    // -1 before the first.
    int current() const { return m_current; }
    std::optional<int> lesson() const { return m_lesson; }
    // What of the current bookmark could not be found again.
    const QString& missing() const { return m_missing; }
    Mode mode() const { return m_mode; }
    bool isModified() const { return m_isModified; }
    bool hasNewAnswers() const { return m_hasNewAnswers; }
    // Null before the first.
    const Bookmark* currentBookmark() const { return m_current >= 0 ? &m_bookmarks[m_current] : nullptr; }
    // The playground holds typed text, or the pair has edits or experiments, that neither a file nor a bookmark does.
    bool hasUnkeptWork() const;

    // All that a save has to write. It has no view and no bookmark while nothing is open.
    SavedWork work() const;

    // Asks first, if that would lose typed text or experiments. A place that does not exist is ignored.
    void goTo(int place);
    void setMode(Mode mode);
    // The playground's text and the experiments, as they are now, can go without a question.
    void markWorkKept();
    // The same, and this work is in a file.
    void markSaved(const SavedWork& work);
    // What is shown from now on is no longer a change to the view that the file opens on.
    void leaveSavedView() { m_hasLeftSavedView = true; }
    // `missing` is what of the view could not be found again.
    void noteRestored(const QString& missing);

    // The present view, after the current bookmark.
    void add();
    void updateCurrent();
    void removeCurrent();
    void moveCurrent(int by);
    void setCaption(const QString& caption);
    void setTitle(const QString& title);
    void setTask(std::optional<Task> task);
    // The answers to a built-in lesson go to the user's settings, so that nobody is asked to save them.
    void setAnswer(const TaskAnswer& answer);

Q_SIGNALS:
    void changed();
    void added();
    // Before a bookmark's view is restored, and after.
    void leftFor();
    void arrived();

private:
    bool hasProblem(const QString& text) const;
    bool isMending() const;
    void travel(int place);
    void modify();

    ViewHost& m_host;
    Questions& m_questions;
    QString m_title;
    std::vector<Bookmark> m_bookmarks;
    std::optional<SavedView> m_savedView; // the one that the file opens on, if that is no bookmark
    bool m_hasLeftSavedView = false;
    int m_current = -1;
    std::optional<int> m_lesson;
    QString m_missing;
    Mode m_mode = Mode::Hidden;
    bool m_isModified = false;
    bool m_hasNewAnswers = false;
    QString m_keptText;
};

} // namespace cutscope

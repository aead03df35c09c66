#pragma once

#include "app/session/saved/saved_view.h"
#include "engine/exercise/task.h"
#include "views/derivation/derivation_pane.h"

#include <QTimer>

namespace cutscope {

class Toast;

// One kind of work in the window's centre. It says what it shows as a SavedView, and restores one: it starts what has
// to run, and picks things by name once the engine has ended.
class Page : public QWidget {
    Q_OBJECT

public:
    Page();

    // The one that is being restored, if any.
    std::optional<SavedView> view() const { return m_wanted ? m_wanted : shownView(); }
    void restoreView(const SavedView& view);
    bool isRestoring() const { return m_wanted.has_value(); }
    void stopRestoring() { m_wanted.reset(); }

    // Since a view was restored, or markKept() was called.
    virtual bool hasChangedExperiments() const { return false; }
    virtual bool hasChangedSettings() const { return false; }
    virtual bool hasEditedCircuits() const { return false; }
    virtual void markKept() {}
    // Closes the panes that would give this task's answer away, or with no task opens them again.
    virtual void conceal(const std::optional<Task>& /*task*/) {}

    virtual QString title() const = 0;
    virtual bool isDrawn() const = 0;
    // Over the derivation that the user works in.
    virtual DerivationCursor& cursor() = 0;
    void showNotice(const QString& text);
    void hideNotice();
    virtual void setPresenting(bool presenting) = 0;
    // Ends the work in the background, and keeps what there is.
    virtual void stop() = 0;

Q_SIGNALS:
    // The experiments or the settings may have changed.
    void edited();
    // `missing` says what of the view could not be found again; it is empty if all was.
    void restored(const QString& missing);

protected:
    virtual std::optional<SavedView> shownView() const = 0;
    virtual void startRestoring(const SavedView& view) = 0;
    // False while it has to wait for the engine, whose end must then call continueRestoring().
    virtual bool finishRestoring(const SavedView& view) = 0;
    void continueRestoring() { m_nextTry.start(0); }
    // True once for each view, for the step that starts its derivation.
    bool isFirstToDerive() { return !std::exchange(m_hasAskedToDerive, true); }

    static SavedStep stepOf(const DerivationCursor& cursor, const DerivationPane& pane);
    void restoreStep(const SavedStep& step, DerivationCursor& cursor, DerivationPane& pane);
    void floatNoticesOver(QWidget* ground);
    QStringList& missing() { return m_missing; }

private:
    std::optional<SavedView> m_wanted;
    bool m_hasAskedToDerive = false;
    QStringList m_missing;
    Toast* m_toast;
    QTimer m_nextTry; // one end comes as several signals
};

} // namespace cutscope

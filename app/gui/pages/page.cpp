#include "app/gui/pages/page.h"

#include "views/models/derivation_cursor.h"
#include "views/widgets/toast.h"

namespace cutscope {

Page::Page() : m_toast(new Toast(this)) {
    m_nextTry.setSingleShot(true);
    connect(&m_nextTry, &QTimer::timeout, this, [this] {
        if (const std::optional<SavedView> view = m_wanted; view && finishRestoring(*view)) {
            m_wanted.reset();
            markKept();
            Q_EMIT restored(m_missing.join(' '));
        }
    });
}

void Page::restoreView(const SavedView& view) {
    m_wanted = view;
    m_hasAskedToDerive = false;
    m_missing.clear();
    startRestoring(view);
    continueRestoring();
}

void Page::showNotice(const QString& text) {
    m_toast->display(text);
}

void Page::hideNotice() {
    m_toast->hide();
}

void Page::floatNoticesOver(QWidget* ground) {
    m_toast->setParent(ground);
    m_toast->hide();
}

SavedStep Page::stepOf(const DerivationCursor& cursor, const DerivationPane& pane) {
    SavedStep step{pane.viewName()};
    if (cursor.derivation() != nullptr) {
        step.anchor = anchorOf(*cursor.derivation(), cursor.step());
    }
    return step;
}

void Page::restoreStep(const SavedStep& step, DerivationCursor& cursor, DerivationPane& pane) {
    pane.showView(step.view);
    if (const Derivation* derivation = cursor.derivation()) {
        cursor.goTo(findStep(*derivation, step.anchor));
        if (anchorOf(*derivation, cursor.step()) != step.anchor) {
            m_missing << "The solver no longer takes the step that was marked, so the nearest one is shown.";
        }
    } else if (step.anchor != SavedStep().anchor) {
        m_missing << "There is no run in which to find the step that was marked.";
    }
}

} // namespace cutscope

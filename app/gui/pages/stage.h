#pragma once

#include "app/gui/pages/method/method_page.h"
#include "app/gui/pages/pair/editor_link.h"
#include "app/gui/pages/pair/pair_page.h"
#include "app/gui/pages/pair/run_tab.h"
#include "app/gui/pages/playground/problem_page.h"
#include "app/session/view_host.h"
#include "engine/exercise/task.h"

#include <QStackedWidget>

namespace cutscope {

// The window's centre, which shows one page: a pair, a problem or a method. Only that page works in the background.
class Stage : public QStackedWidget, public ViewHost {
    Q_OBJECT

public:
    Stage(DocumentController& documents, RunController& runs, Selection& selection);

    std::optional<SavedView> view() const override { return page().view(); }
    void restoreView(const SavedView& view) override;
    bool isRestoring() const override { return std::ranges::any_of(m_pages, &Page::isRestoring); }
    bool hasChangedExperiments() const override { return !isRestoring() && page().hasChangedExperiments(); }
    bool hasChangedSettings() const override { return !isRestoring() && page().hasChangedSettings(); }
    bool hasEditedCircuits() const override { return !isRestoring() && page().hasEditedCircuits(); }
    void markKept() override { std::ranges::for_each(m_pages, &Page::markKept); }
    std::optional<QString> problemText() const override;
    QString title() const override { return page().title(); }
    void showNotice(const QString& text) override { page().showNotice(text); }

    // The view is restored, and each drawing and graph in sight is laid out.
    bool isDrawn() const { return !isRestoring() && page().isDrawn(); }
    void hideNotice() { page().hideNotice(); }
    bool showsPair() const { return currentWidget() == m_pair; }
    bool showsMethod() const { return currentWidget() == m_method; }
    bool showsProblem() const { return currentWidget() == m_problem; }
    Workspace& workspace() const { return m_pair->workspace(); }
    DifferenceTab& difference() const { return m_pair->difference(); }
    RunTab& run() const { return m_pair->run(); }
    EditorLink& editing() const { return m_pair->editing(); }
    CutController& cuts() const { return m_pair->cuts(); }
    Playground& playground() const { return m_problem->playground(); }
    MethodPage& methodPage() const { return *m_method; }
    DerivationCursor& cursor() const { return page().cursor(); }
    void setPresenting(bool presenting);
    void conceal(const std::optional<Task>& task);

Q_SIGNALS:
    // To another pair or problem.
    void switched();
    // As a page's.
    void edited();
    void restored(const QString& missing);

private:
    Page& page() const { return *static_cast<Page*>(currentWidget()); }
    void switchTo(Page* next);

    DocumentController& m_documents;
    PairPage* m_pair;
    ProblemPage* m_problem;
    MethodPage* m_method;
    std::array<Page*, std::variant_size_v<SavedView>> m_pages; // in the order of SavedView's kinds
};

} // namespace cutscope

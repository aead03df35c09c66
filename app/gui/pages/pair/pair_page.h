#pragma once

#include "app/gui/pages/page.h"
#include "app/gui/pages/pair/cut_controller.h"
#include "app/gui/pages/pair/difference_tab.h"
#include "app/gui/pages/pair/editor_link.h"
#include "app/gui/pages/pair/run_tab.h"
#include "app/session/document_controller.h"
#include "app/session/saved/saved_experiments.h"

namespace cutscope {

// The page of two circuits: the workspace, with the tabs that work on it.
class PairPage : public Page {
public:
    PairPage(DocumentController& documents, RunController& runs, Selection& selection);

    // Starts the run of the pair that has just been opened. A reload keeps the selection and the experiments.
    void takePair(bool isReload);

    Workspace& workspace() const { return *m_workspace; }
    DifferenceTab& difference() { return m_difference; }
    RunTab& run() { return m_run; }
    EditorLink& editing() { return m_editing; }
    CutController& cuts() { return m_cuts; }

    bool hasChangedExperiments() const override { return m_runs.experiments().trials() != m_keptTrials; }
    bool hasChangedSettings() const override { return settings() != m_keptSettings; }
    bool hasEditedCircuits() const override;
    void markKept() override;
    void conceal(const std::optional<Task>& task) override;
    QString title() const override { return m_documents.document().pair ? m_documents.document().title() : QString(); }
    bool isDrawn() const override;
    DerivationCursor& cursor() override { return m_workspace->derivations().cursor(); }
    void setPresenting(bool presenting) override { m_workspace->setPresenting(presenting); }
    void stop() override;

private:
    using Settings = std::tuple<CheckOptions, std::vector<Breakpoint>, Pairing>;

    Settings settings() const { return {m_runs.options(), m_runs.breakpoints(), m_documents.document().pairing}; }
    CheckOptions ownOptions() const { return m_runs.options() == m_lentOptions ? m_ownOptions : m_runs.options(); }
    void carryWorkOver();
    std::optional<SavedView> shownView() const override;
    void startRestoring(const SavedView& saved) override;
    bool finishRestoring(const SavedView& saved) override;
    void select(const PairView& view);
    void explain(const SavedExplanation& explanation);
    void showTab(const PairView& view);
    // Of the current tab; null if it keeps its own place in sight.
    QScrollBar* scrollBar() const;

    DocumentController& m_documents;
    RunController& m_runs;
    Selection& m_selection;
    Workspace* m_workspace;
    DifferenceTab m_difference;
    RunTab m_run;
    CutController m_cuts;
    EditorLink m_editing;
    NamedWork m_named;
    // A saved view lends its options. Unless the user changes them, the next pair gets the earlier ones back, since
    // a lesson's strategy may be hopeless on real circuits.
    std::optional<CheckOptions> m_lentOptions;
    CheckOptions m_ownOptions;
    std::optional<std::vector<Trial>> m_keptTrials{std::in_place}; // none once they are about an earlier pair
    Settings m_keptSettings;
    Document m_keptDocument;
};

} // namespace cutscope

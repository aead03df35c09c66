#pragma once

#include "app/gui/pages/pair/cut_advice.h"
#include "app/gui/pages/pair/experiments_controller.h"
#include "views/cut/cut_pane.h"

namespace cutscope {

// Puts the Cut pane in the workspace and keeps it on the selected cut. Only the page in sight costs any work.
class CutController : public QObject {
    Q_OBJECT

public:
    CutController(Workspace& workspace, RunController& runs, Selection& selection);

    const CutReport& report() const { return m_inquiry.report(); }
    CutPane& pane() const { return *m_pane; }
    bool isBusy() const;

Q_SIGNALS:
    // The stuck problem. `text` is for a background thread.
    void exportRequested(cutscope::CutIndex cut, const std::function<std::string()>& text);
    void playgroundRequested(cutscope::CutIndex cut, const std::function<std::string()>& text);

private:
    void connectPages();
    void refresh();
    void refreshDiagnosis(CutIndex cut);
    void refreshValues(CutIndex cut);
    void refreshEffort();
    void refreshBreakpoints(CutIndex cut);
    void addBreakpoint(Breakpoint::Kind kind, const QString& text);
    std::function<std::string()> stuckProblem() const;

    Workspace& m_workspace;
    RunController& m_runs;
    Selection& m_selection;
    CutPane* m_pane;
    CutInquiry m_inquiry;
    CutAdviser m_adviser;
    ExperimentsController m_experiments;
    std::shared_ptr<const CheckResult> m_measured;
    std::optional<DrawingOverlay> m_heat;                              // of m_measured, once it is worked out
    QTimer m_refresh;                                                  // one change comes as several signals
    std::pair<std::shared_ptr<const CheckResult>, CutIndex> m_gridded; // what the grid is of, or is being made for
    std::shared_ptr<const CutGrid> m_grid;
    bool m_isGridding = false;
    JobSlot m_gridSlot;
    JobSlot m_effortSlot;
};

} // namespace cutscope

#pragma once

#include "app/gui/pages/exporter.h"
#include "app/gui/pages/pair/workspace.h"
#include "views/difference/run_pane.h"
#include "views/models/job_slot.h"

namespace cutscope {

// Joins the Run pane to the drawing, which has the values of the chosen cycle, and to the files that it exports.
class RunTab : public QObject {
public:
    RunTab(Workspace& workspace, Selection& selection, Exporter& exporter);

    RunPane* pane() const { return m_pane; }
    bool isBusy() const { return m_snapshot && !m_isShown; }

private:
    void setSnapshot(const Snapshot& snapshot);
    void showCycle(std::size_t cycle);
    void exportAs(DifferenceFormat format);

    Workspace& m_workspace;
    Exporter& m_exporter;
    RunPane* m_pane = new RunPane;
    Snapshot m_snapshot; // empty unless it has a run
    bool m_isShown = false;
    std::vector<std::shared_ptr<const Slice>> m_slices; // by cycle
    JobSlot m_slot;
};

} // namespace cutscope

#pragma once

#include "app/gui/pages/exporter.h"
#include "app/session/difference_controller.h"
#include "views/difference/difference_pane.h"

namespace cutscope {

class Workspace;

// Joins the Difference pane to its controller, the drawing, the selection and the files that it exports.
class DifferenceTab : public QObject {
public:
    DifferenceTab(Workspace& workspace, Selection& selection);
    ~DifferenceTab() override;

    const DifferenceState& state() const { return m_controller.state(); }
    const DifferenceController& controller() const { return m_controller; }
    DifferencePane* pane() const { return m_pane; }
    void setDocument(Document document) { m_controller.setDocument(std::move(document)); }
    // A counterexample is shown whose analysis is still to come.
    bool isBusy() const { return !state().outputs.empty() && !state().analysis; }
    // The drawing's, with the sources and what is known of the difference.
    ExportJob exportJob() const;
    Exporter& exporter() { return m_exporter; }

private:
    void setSnapshot(const Snapshot& snapshot);
    void refresh();
    void showSuspect(std::size_t rank);
    void saveRepair();
    void flipIfInput(SignalId signal);
    void focusOnOutputs(const std::vector<std::size_t>& outputs);
    void showDivergence();
    // Selects the first, and brings them into sight.
    void goTo(CutIndex cut, const std::vector<SignalId>& gates);
    void exportAs(DifferenceFormat format);

    Workspace& m_workspace;
    Selection& m_selection;
    DifferenceController m_controller;
    Exporter m_exporter;
    DifferencePane* m_pane;
};

} // namespace cutscope

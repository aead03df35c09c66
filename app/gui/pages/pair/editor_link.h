#pragma once

#include "app/gui/pages/exporter.h"
#include "app/session/circuit_editor.h"
#include "app/session/saved/saved_view.h"
#include "views/editor/editor_pane.h"

#include <QAction>

namespace cutscope {

class Workspace;

// Joins the editor's pane to the session's editor, the selection, the drawing and the file that it exports.
class EditorLink : public QObject {
public:
    EditorLink(Workspace& workspace, DocumentController& documents, Selection& selection, Exporter& exporter);

    CircuitEditor& editor() { return m_editor; }
    bool isBusy() const { return m_editor.state().isBusy; }
    EditorPane& pane() const { return *m_pane; }
    // It is checked while the pane is shown.
    QAction& toggle() const { return *m_toggle; }

private:
    void followSelection();
    void select(Side side, const std::string& name);
    void markFault();
    void exportCircuit();

    Workspace& m_workspace;
    Selection& m_selection;
    Exporter& m_exporter;
    CircuitEditor m_editor;
    EditorPane* m_pane;
    QAction* m_toggle;
    std::optional<NamedLiteral> m_followed;
};

} // namespace cutscope

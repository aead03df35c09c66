#include "app/gui/pages/pair/editor_link.h"

#include "app/gui/pages/pair/workspace.h"
#include "app/session/saved/signal_names.h"
#include "views/models/selection_moves.h"
#include "views/models/wording.h"

#include <QFileInfo>

namespace cutscope {

EditorLink::EditorLink(Workspace& workspace, DocumentController& documents, Selection& selection, Exporter& exporter)
    : m_workspace(workspace), m_selection(selection), m_exporter(exporter), m_editor(documents), m_pane(new EditorPane),
      m_toggle(new QAction("E&dit the Circuits", this)) {
    m_toggle->setObjectName("showEditor");
    m_toggle->setIconText("Edit");
    m_toggle->setShortcut(QKeySequence("Ctrl+E"));
    m_toggle->setToolTip("Change a gate, a wire or the text; the files stay as they are (Ctrl+E)");
    m_toggle->setCheckable(true);
    workspace.drawing()->addControl(m_toggle);
    workspace.addEditor(m_pane);

    connect(m_toggle, &QAction::toggled, this, [this](bool isShown) {
        m_workspace.setEditorShown(isShown);
        m_editor.setActive(isShown);
        m_followed.reset();
        followSelection();
    });
    connect(&m_editor, &CircuitEditor::changed, this, [this] {
        m_pane->display(m_editor.state());
        markFault();
    });
    connect(&m_editor, &CircuitEditor::notice, &workspace, &Workspace::notice);
    connect(&workspace, &Workspace::snapshotShown, this, &EditorLink::markFault);
    connect(&selection, &Selection::changed, this, &EditorLink::followSelection);
    connect(m_pane, &EditorPane::typed, &m_editor, &CircuitEditor::type);
    connect(m_pane, &EditorPane::gateEdited, &m_editor, &CircuitEditor::setGate);
    connect(m_pane, &EditorPane::gatePicked, this, &EditorLink::select);
    connect(m_pane, &EditorPane::undoRequested, &m_editor, &CircuitEditor::undo);
    connect(m_pane, &EditorPane::redoRequested, &m_editor, &CircuitEditor::redo);
    connect(m_pane, &EditorPane::exportRequested, this, &EditorLink::exportCircuit);
    connect(m_pane, &EditorPane::closeRequested, m_toggle, &QAction::trigger);
}

// Each edit selects the same signal in a new pair, which must not take the form away from a gate that was just added.
void EditorLink::followSelection() {
    const std::shared_ptr<const CircuitPair>& pair = m_workspace.snapshot().pair;
    const SignalId signal = m_selection.state().signal;
    if (!m_toggle->isChecked() || !pair || signal == 0 || signal >= pair->netlist.endId()) {
        return;
    }
    if (const NamedLiteral named = namesOf(*pair, {Literal(signal)}).front();
        std::exchange(m_followed, named) != named) {
        m_pane->showGate(named.side, named.name.toStdString());
    }
}

void EditorLink::select(Side side, const std::string& name) {
    m_pane->showGate(side, name);
    m_followed.reset();
    const auto& [pair, result] = m_workspace.snapshot();
    if (const std::optional<Clause> signal = pair ? literalsNamed(*pair, {{side, fromUtf8(name)}}) : std::nullopt) {
        m_selection.select(signalNear(signal->front().variable(), m_selection.state().cut, *result->cuts));
    }
}

// The drawing is of the last circuits that had no fault, and those mostly have the faulty gates too.
void EditorLink::markFault() {
    const std::shared_ptr<const CircuitPair>& pair = m_workspace.snapshot().pair;
    const std::optional<EditFault>& fault = m_editor.state().fault;
    DrawingOverlay overlay;
    for (const SketchFault& each : fault&& pair ? fault->gates : std::vector<SketchFault>()) {
        if (const std::optional<Clause> signal = literalsNamed(*pair, {{fault->side, fromUtf8(each.gate)}})) {
            overlay.badges.push_back({signal->front().variable(), each.isLoop ? "loop" : "dangling"});
            overlay.lit.push_back(signal->front().variable());
        }
    }
    m_workspace.setFaultOverlay(overlay.badges.empty() ? std::nullopt : std::optional(overlay));
}

void EditorLink::exportCircuit() {
    const EditedCircuit circuit = m_editor.state().circuits[indexOf(m_pane->side())];
    const QFileInfo name(circuit.name.endsWith(".gz") ? circuit.name.chopped(3) : circuit.name);
    if (circuit.text) {
        m_exporter.ask(
            name.completeBaseName() + "_edited." + (name.suffix().isEmpty() ? "bench" : name.suffix()), m_pane,
            [this, text = circuit.text](const QString& path) { m_exporter.write(path, [text] { return *text; }); });
    }
}

} // namespace cutscope

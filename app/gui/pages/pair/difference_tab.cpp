#include "app/gui/pages/pair/difference_tab.h"

#include "app/gui/pages/pair/workspace.h"
#include "engine/difference/waveforms.h"
#include "views/difference/difference_overlay.h"
#include "views/drawing/pane/drawing_canvas.h"

namespace cutscope {

namespace {
constexpr const char* differenceTabName = "difference";
} // namespace

DifferenceTab::DifferenceTab(Workspace& workspace, Selection& selection)
    : m_workspace(workspace), m_selection(selection), m_pane(new DifferencePane(m_controller.state(), selection)) {
    workspace.tabs()->addNamedPane(m_pane, differenceTabName, "Difference");
    workspace.tabs()->setPaneVisible(differenceTabName, false);
    connect(&m_controller, &DifferenceController::changed, this, [this] {
        m_pane->refresh();
        m_workspace.setOverlayOf(differenceTabName, differenceOverlay(state()));
    });
    connect(&m_controller, &DifferenceController::notice, &workspace, &Workspace::notice);
    connect(&m_exporter, &Exporter::notice, &workspace, &Workspace::notice);
    connect(m_pane, &DifferencePane::notice, &workspace, &Workspace::notice);
    connect(m_pane, &DifferencePane::inputEdited, &m_controller, &DifferenceController::setInput);
    connect(m_pane, &DifferencePane::counterexampleChosen, &m_controller, &DifferenceController::choose);
    connect(m_pane, &DifferencePane::anotherToggled, &m_controller, &DifferenceController::toggleAnother);
    connect(m_pane, &DifferencePane::searchToggled, this, [this](bool isFromCut) {
        m_controller.toggleSearch(isFromCut ? std::optional(m_selection.state().cut) : std::nullopt);
    });
    connect(m_pane, &DifferencePane::outputsPicked, this, &DifferenceTab::focusOnOutputs);
    connect(m_pane, &DifferencePane::divergencePicked, this, &DifferenceTab::showDivergence);
    connect(m_pane, &DifferencePane::suspectPicked, this,
            [this](SignalId gate) { goTo(state().snapshot.result->cuts->level(gate), {gate}); });
    connect(m_pane, &DifferencePane::exportRequested, this, &DifferenceTab::exportAs);
    connect(&workspace, &Workspace::snapshotShown, this, &DifferenceTab::setSnapshot);
    connect(workspace.drawing(), &DrawingPane::signalClicked, this, &DifferenceTab::flipIfInput);
}

// The pane refers to the controller's state.
DifferenceTab::~DifferenceTab() {
    delete m_pane;
}

void DifferenceTab::setSnapshot(const Snapshot& snapshot) {
    const std::shared_ptr<const CircuitPair> before = state().snapshot.pair;
    m_controller.setSnapshot(snapshot);
    m_workspace.tabs()->setPaneVisible(differenceTabName, static_cast<bool>(state().snapshot));
    // A counterexample is the answer, so it comes to the front when it is found.
    if (state().snapshot.pair != before) {
        m_workspace.tabs()->showTab(differenceTabName);
    }
}

void DifferenceTab::flipIfInput(SignalId signal) {
    if (signal == 0 || !m_pane->isVisible()) {
        return;
    }
    const CircuitPair& pair = *state().snapshot.pair;
    const auto input =
        std::ranges::find(pair.inputs, signal, [&](const PortPair& port) { return port.on(pair.side(signal)); });
    if (input != pair.inputs.end()) {
        m_pane->flipInput(input - pair.inputs.begin());
    }
}

void DifferenceTab::focusOnOutputs(const std::vector<std::size_t>& outputs) {
    std::vector<SignalId> roots;
    for (const std::size_t output : outputs) {
        const PortPair& port = state().snapshot.pair->outputs[output];
        roots.insert(roots.end(), {port.left, port.right});
    }
    m_workspace.drawing()->focusOnCones(std::move(roots));
}

void DifferenceTab::showDivergence() {
    if (state().analysis && state().analysis->divergence) {
        const Divergence& divergence = *state().analysis->divergence;
        goTo(divergence.cut, {divergence.left, divergence.right.variable()});
    }
}

void DifferenceTab::goTo(CutIndex cut, const std::vector<SignalId>& gates) {
    DrawingPane& drawing = *m_workspace.drawing();
    m_selection.select({cut, gates.front(), {}, {}});
    static_cast<DrawingCanvas*>(drawing.canvas())->zoomTo(gates.front());
    if (!std::ranges::all_of(gates, [&](SignalId gate) { return drawing.positionOf(gate).has_value(); })) {
        drawing.focusOnCones(gates);
    }
}

// The file holds what was shown when the user asked, whatever happens while the dialog is open.
void DifferenceTab::exportAs(DifferenceFormat format) {
    const auto ask = [this](const QString& fileName, const std::function<std::string()>& content) {
        m_exporter.ask(fileName, m_pane, [this, content](const QString& path) { m_exporter.write(path, content); });
    };
    const std::shared_ptr<const CircuitPair> pair = state().snapshot.pair;
    if (format == DifferenceFormat::Vcd) {
        ask("difference.vcd", [pair, input = state().input] { return vcdText(*pair, {&input, 1}); });
    } else if (format == DifferenceFormat::Testbench) {
        ask("difference.v", [pair, input = state().input] { return testbenchText(*pair, input); });
    } else if (state().analysis) {
        ask("difference.txt", [pair, difference = *state().analysis] { return differenceText(*pair, difference); });
    }
}

} // namespace cutscope

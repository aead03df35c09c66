#include "app/gui/pages/pair/difference_tab.h"

#include "app/gui/pages/pair/workspace.h"
#include "engine/difference/waveforms.h"
#include "views/difference/difference_overlay.h"
#include "views/drawing/slice/slice_overlay.h"
#include "views/models/wording.h"

#include <QFileInfo>

namespace cutscope {

namespace {
constexpr const char* differenceTabName = "difference";
} // namespace

DifferenceTab::DifferenceTab(Workspace& workspace, Selection& selection)
    : m_workspace(workspace), m_selection(selection), m_pane(new DifferencePane(m_controller.state(), selection)) {
    workspace.tabs()->addNamedPane(m_pane, differenceTabName, "Difference");
    workspace.tabs()->setPaneVisible(differenceTabName, false);
    connect(&m_controller, &DifferenceController::changed, this, &DifferenceTab::refresh);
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
    connect(m_pane, &DifferencePane::suspectPicked, this, &DifferenceTab::showSuspect);
    connect(m_pane, &DifferencePane::repairToggled, this, [this] {
        m_controller.toggleRepair();
        m_workspace.drawing()->showInSlice({});
    });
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

void DifferenceTab::refresh() {
    m_pane->refresh();
    m_workspace.setOverlayOf(differenceTabName, differenceOverlay(state()));
    const std::span<const Suspect> ranked = state().suspects ? state().suspects->ranked : std::span<const Suspect>();
    m_workspace.source()->setDifference(state().values, ranked.first(std::min(ranked.size(), leadingSuspects)));
    if (!ranked.empty() && m_workspace.drawing()->slice() != nullptr) {
        m_workspace.offerSource();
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
    if (m_workspace.drawing()->slice() != nullptr && !roots.empty()) {
        m_workspace.drawing()->showInSlice({roots[0]});
        m_workspace.drawing()->showInSlice({roots[1]});
    } else {
        m_workspace.drawing()->focusOnCones(std::move(roots));
    }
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
    if (drawing.slice() != nullptr) {
        std::ranges::for_each(gates, [&](SignalId gate) { drawing.showInSlice({gate}); });
    } else {
        drawing.bringIntoSight(gates, {});
    }
}

void DifferenceTab::showSuspect(std::size_t rank) {
    const Suspect suspect = state().suspects.value().ranked[rank];
    const Bundle gate = gateOfSuspect(*state().snapshot.pair, state().input, suspect);
    m_workspace.offerSource();
    if (m_workspace.drawing()->slice() != nullptr) {
        m_workspace.drawing()->showInSlice(gate);
    }
    goTo(state().snapshot.result->cuts->level(gate.front()), {gate.front()});
}

ExportJob DifferenceTab::exportJob() const {
    ExportJob job = m_workspace.drawing()->exportJob();
    job.sources = m_workspace.source()->files();
    job.difference = state().analysis;
    // Another tab's slice, or one with the values of an input that is no counterexample, would belie the verdict.
    if (state().snapshot && (!m_pane->isVisible() || !state().analysis)) {
        job.slice.reset();
    }
    return job;
}

void DifferenceTab::saveRepair() {
    const Repair repair = state().repair.value().repair.value();
    const QString ending = fromUtf8(endingOf(repair.format));
    m_exporter.ask(QFileInfo(m_controller.document().right.name).baseName() + "_repaired" + ending, m_pane,
                   [this, repair, ending](const QString& path) {
                       if (path.endsWith(ending, Qt::CaseInsensitive)) {
                           m_exporter.write(path, [repair] { return repair.text; });
                       } else {
                           Q_EMIT m_exporter.failed(path + ": the repair was proved as a " + ending +
                                                    " file; give it that ending");
                       }
                   });
}

// The file holds what was shown when the user asked, whatever happens while the dialog is open.
void DifferenceTab::exportAs(DifferenceFormat format) {
    const auto ask = [this](const QString& fileName, const std::function<std::string()>& content) {
        m_exporter.ask(fileName, m_pane, [this, content](const QString& path) { m_exporter.write(path, content); });
    };
    const std::shared_ptr<const CircuitPair> pair = state().snapshot.pair;
    if (format == DifferenceFormat::Repair) {
        saveRepair();
    } else if (format == DifferenceFormat::Page) {
        m_exporter.ask("difference.html", m_pane,
                       [this, job = exportJob()](const QString& path) { m_exporter.write(path, job); });
    } else if (format == DifferenceFormat::Vcd) {
        ask("difference.vcd", [pair, input = state().input] { return vcdText(*pair, {&input, 1}); });
    } else if (format == DifferenceFormat::Testbench) {
        ask("difference.v", [pair, input = state().input] { return testbenchText(*pair, {&input, 1}); });
    } else if (state().analysis) {
        ask("difference.txt", [pair, difference = *state().analysis] { return differenceText(*pair, difference); });
    }
}

} // namespace cutscope

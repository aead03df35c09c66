#include "app/gui/pages/pair/cut_controller.h"

#include "engine/relaxation/claim_parser.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {
constexpr std::size_t slowTargetsListed = 5;

// Throws ClaimError.
Breakpoint typedBreakpoint(const CircuitPair& pair, Breakpoint::Kind kind, const QString& text) {
    if (kind == Breakpoint::Mentions) {
        const Cnf clauses = parseClaim(pair, text.toStdString());
        if (clauses.size() != 1 || clauses.front().size() != 1) {
            throw ClaimError(0, "name one signal, with ' for N′ or '' for N″");
        }
        return {kind, clauses.front().front().variable()};
    }
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (!isNumber || number < 0) {
        throw ClaimError(0, "this takes a whole number from 0");
    }
    return {kind, static_cast<std::size_t>(number)};
}
} // namespace

CutController::CutController(Workspace& workspace, RunController& runs, Selection& selection)
    : m_workspace(workspace), m_runs(runs), m_selection(selection), m_pane(new CutPane(selection)),
      m_inquiry(runs.experiments()), m_adviser{runs, m_inquiry, workspace, *m_pane->diagnosis(),
                                               [this] { m_pane->showView("experiments"); }},
      m_experiments(*m_pane->experiments(), runs) {
    workspace.tabs()->addNamedPane(m_pane, "cut", "Cut");
    m_refresh.setSingleShot(true);
    connect(&m_refresh, &QTimer::timeout, this, &CutController::refresh);
    const auto later = [this] { m_refresh.start(0); };
    connect(&runs, &RunController::snapshotChanged, this, [this, later](const Snapshot& snapshot) {
        if (snapshot.pair != report().snapshot.pair || !m_pane->shows(m_pane->diagnosis())) {
            m_inquiry.forget();
        }
        later();
    });
    connect(&runs, &RunController::stateChanged, this, [this, later] {
        if (m_runs.state() == RunState::Running) {
            m_inquiry.forget();
        }
        later();
    });
    connect(&runs, &RunController::breakpointsChanged, this, later);
    connect(&runs.experiments(), &ExperimentLog::changed, this, later);
    connect(&selection, &Selection::changed, this, later);
    connect(&m_inquiry, &CutInquiry::changed, this, later);
    connect(&m_experiments, &ExperimentsController::changed, this, later);
    connect(m_pane, &CutPane::pageShown, this, later);
    connect(m_pane->values(), &ValuesPage::overlayChanged, this,
            [this] { m_workspace.setOverlayOf("cut", m_pane->values()->overlay()); });
    connectPages();
}

void CutController::connectPages() {
    DiagnosisPage* page = m_pane->diagnosis();
    connect(page, &DiagnosisPage::nextWitnessRequested, &m_inquiry, &CutInquiry::nextWitness);
    connect(page, &DiagnosisPage::addRequested, &m_inquiry, &CutInquiry::addClause);
    connect(page, &DiagnosisPage::stopRequested, &m_inquiry, &CutInquiry::stop);
    connect(page, &DiagnosisPage::runOnRequested, this, [this, page] { m_inquiry.runOn(page->secondsToRunOn()); });
    connect(m_pane->breakpoints(), &BreakpointsPage::addRequested, this, &CutController::addBreakpoint);
    connect(m_pane->breakpoints(), &BreakpointsPage::runRequested, &m_runs, &RunController::run);
    connect(m_pane->breakpoints(), &BreakpointsPage::removeRequested, this, [this](int place) {
        std::vector<Breakpoint> breakpoints = m_runs.breakpoints();
        if (place >= 0 && place < std::ssize(breakpoints)) {
            breakpoints.erase(breakpoints.begin() + place);
            m_runs.setBreakpoints(breakpoints);
        }
    });
    connect(m_pane, &CutPane::exportRequested, this,
            [this] { Q_EMIT exportRequested(m_selection.state().cut, stuckProblem()); });
    connect(m_pane, &CutPane::playgroundRequested, this,
            [this] { Q_EMIT playgroundRequested(m_selection.state().cut, stuckProblem()); });
}

std::function<std::string()> CutController::stuckProblem() const {
    return [snapshot = m_runs.snapshot(), cut = m_selection.state().cut] {
        return stuckProblemText(*snapshot.pair, *snapshot.result, cut,
                                snapshot.result->summaries[cut].status == CutStatus::Exact);
    };
}

bool CutController::isBusy() const {
    return m_refresh.isActive() || m_runs.experiments().isBusy() || report().task != CutReport::None || m_isGridding ||
           m_experiments.isBusy() || (m_measured && !m_heat);
}

void CutController::refresh() {
    if (!m_pane->isVisible()) {
        return;
    }
    const Snapshot& snapshot = m_runs.snapshot();
    if (!snapshot || snapshot.pair != m_runs.pair()) {
        m_pane->setCut(0, std::nullopt);
        m_pane->diagnosis()->display(m_adviser.advise(), report());
        return;
    }
    const CutIndex cut = std::min(m_selection.state().cut, snapshot.result->cuts->count - 1);
    m_pane->setCut(cut, snapshot.result->summaries[cut]);
    m_pane->setOverTime(snapshot.pair->machine.has_value());
    if (m_pane->shows(m_pane->diagnosis())) {
        refreshDiagnosis(cut);
    } else if (m_pane->shows(m_pane->values())) {
        refreshValues(cut);
    } else if (m_pane->shows(m_pane->effort())) {
        refreshEffort();
    } else if (m_pane->shows(m_pane->experiments())) {
        m_experiments.refresh(cut);
        m_workspace.setOverlayOf("cut", m_experiments.overlay());
    } else {
        refreshBreakpoints(cut);
        m_workspace.setOverlayOf("cut", {});
    }
}

void CutController::refreshDiagnosis(CutIndex cut) {
    if (m_runs.state() != RunState::Running && !m_runs.experiments().isBusy() && !m_runs.pair()->machine) {
        m_inquiry.examine(cut);
    }
    m_pane->diagnosis()->display(m_adviser.advise(), report());
    m_workspace.setOverlayOf("cut", overlayOf(report()));
}

void CutController::refreshValues(CutIndex cut) {
    static constexpr double secondsForAGrid = 5;
    const Snapshot& snapshot = m_runs.snapshot();
    if (std::exchange(m_gridded, {snapshot.result, cut}) != std::pair(snapshot.result, cut)) {
        m_grid.reset();
        m_isGridding = true;
        m_gridSlot.start([this, snapshot, cut](const Job& job) {
            Budget budget(job.stop, secondsForAGrid);
            job.post([this, grid = CutGrid::of(*snapshot.pair, *snapshot.result->cuts, cut, budget)] {
                m_grid = grid ? std::make_shared<const CutGrid>(*grid) : nullptr;
                m_isGridding = false;
                refresh();
            });
        });
    }
    const QString none = QString("A grid is drawn for a cut with at most %1 signals of each circuit, if it is found "
                                 "within %2 s. The drawing shows "
                                 "the PQE problem of any cut.")
                             .arg(CutGrid::mostSignalsOfASide)
                             .arg(secondsForAGrid);
    m_pane->values()->display(snapshot, cut, m_grid, m_grid || m_isGridding ? QString() : none);
    m_workspace.setOverlayOf("cut", m_pane->values()->overlay());
}

void CutController::refreshEffort() {
    const Snapshot& snapshot = m_runs.snapshot();
    if (std::exchange(m_measured, snapshot.result) == snapshot.result) {
        m_workspace.setOverlayOf("cut", m_heat.value_or(DrawingOverlay()));
        return;
    }
    m_heat.reset();
    m_effortSlot.start([this, snapshot](const Job& job) {
        const CheckResult& result = *snapshot.result;
        job.post([this, snapshot, shapes = cutShapes(result), heat = heatMap(result),
                  slowest = slowestTargets(result, std::nullopt, slowTargetsListed)] {
            m_heat.emplace().heat = heat;
            m_pane->effort()->display(snapshot, shapes, slowest);
            refresh();
        });
    });
}

void CutController::refreshBreakpoints(CutIndex cut) {
    const auto& [pair, result] = m_runs.snapshot();
    QStringList lines;
    for (const Breakpoint& breakpoint : m_runs.breakpoints()) {
        lines << capitalized(fromUtf8(describeBreakpoint(*pair, breakpoint)));
    }
    const SignalId signal = m_selection.state().signal;
    m_pane->breakpoints()->display(lines, m_runs.state() == RunState::Paused);
    m_pane->breakpoints()->setSuggestions({QString::number(cut),
                                           signal != 0 ? fromUtf8(signalText(*pair, signal)) : QString(),
                                           QString::number(result->summaries[cut].clauseCount)});
}

void CutController::addBreakpoint(Breakpoint::Kind kind, const QString& text) {
    try {
        const Breakpoint breakpoint = typedBreakpoint(*m_runs.snapshot().pair, kind, text);
        const auto cutCount = static_cast<std::size_t>(m_runs.snapshot().result->cuts->count);
        if (kind == Breakpoint::AtCut && breakpoint.value >= cutCount) {
            throw ClaimError(0, "the last cut is " + std::to_string(cutCount - 1));
        }
        std::vector<Breakpoint> breakpoints = m_runs.breakpoints();
        std::erase(breakpoints, breakpoint);
        breakpoints.push_back(breakpoint);
        m_runs.setBreakpoints(breakpoints);
        m_pane->breakpoints()->showFault({});
    } catch (const ClaimError& error) {
        m_pane->breakpoints()->showFault(capitalized(fromUtf8(error.what())) + '.');
    }
}

} // namespace cutscope

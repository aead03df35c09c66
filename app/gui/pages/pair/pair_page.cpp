#include "app/gui/pages/pair/pair_page.h"

#include "app/gui/pages/pair/saved_look.h"
#include "app/session/saved/signal_names.h"
#include "engine/derivation/explain.h"

#include <QCoreApplication>
#include <QStackedLayout>

namespace cutscope {

namespace {
bool liesOn(const CheckResult& result, CutIndex cut, const std::vector<SignalId>& signalIds, const Clause& clause) {
    return std::ranges::any_of(result.formulaOf(cut), [&](std::size_t index) {
        const Relation& relation = result.relations[index];
        const auto isTheClause = [&](const Clause& each) { return std::ranges::is_permutation(each, clause); };
        return std::ranges::all_of(signalIds, [&](SignalId signal) { return relation.mentions(signal); }) &&
               (clause.empty() || std::ranges::any_of(relation.clauses(), isTheClause));
    });
}
} // namespace

PairPage::PairPage(DocumentController& documents, RunController& runs, Selection& selection)
    : m_documents(documents), m_runs(runs), m_selection(selection), m_workspace(new Workspace(selection)),
      m_difference(*m_workspace, selection), m_run(*m_workspace, selection, m_difference.exporter()),
      m_cuts(*m_workspace, runs, selection), m_editing(*m_workspace, documents, selection, m_difference.exporter()) {
    (new QStackedLayout(this))->addWidget(m_workspace);
    floatNoticesOver(m_workspace->drawing()->ground());
    connect(m_workspace, &Workspace::notice, this, &Page::showNotice);
    connect(&runs, &RunController::snapshotChanged, m_workspace, [this](const Snapshot& snapshot) {
        m_workspace->setRunOptions(m_runs.options());
        m_workspace->setSnapshot(snapshot);
    });
    connect(&runs, &RunController::steppedTo, m_workspace, &Workspace::selectCut);
    connect(&runs, &RunController::stateChanged, this, &Page::edited);
    connect(&runs, &RunController::breakpointsChanged, this, &Page::edited);
    connect(&runs.experiments(), &ExperimentLog::changed, this, &Page::edited);
    connect(&documents, &DocumentController::draftChanged, this, &Page::edited);
    connect(this, &Page::edited, this, &PairPage::continueRestoring);
    connect(&m_difference.controller(), &DifferenceController::changed, this, &PairPage::continueRestoring);
    connect(m_workspace, &Workspace::explained, this, &PairPage::continueRestoring);
}

void PairPage::markKept() {
    m_keptTrials = m_runs.experiments().trials();
    m_keptSettings = settings();
    m_keptDocument = m_documents.document();
}

bool PairPage::hasEditedCircuits() const {
    return std::ranges::any_of(bothSides, [this](Side side) {
        const CircuitFile& file = m_documents.document().file(side);
        return (file.isEdited || file.draft) && file.text() != m_keptDocument.file(side).text();
    });
}

void PairPage::conceal(const std::optional<Task>& task) {
    using Concealed = Workspace::Concealed;
    m_workspace->conceal(!task                                                    ? Concealed::Nothing
                         : task->kind == TaskKind::Witness && task->given.empty() ? Concealed::AllButTheFormula
                                                                                  : Concealed::All);
}

bool PairPage::isDrawn() const {
    return !m_editing.isBusy() && !m_cuts.isBusy() && !m_run.isBusy() && !m_difference.isBusy() &&
           m_workspace->source()->isReady() && m_workspace->derivationPane()->isDrawn() &&
           (!m_workspace->snapshot() || m_workspace->drawing()->isReady());
}

void PairPage::stop() {
    m_runs.stop();
    m_workspace->derivations().stop();
}

void PairPage::takePair(bool isReload) {
    const std::shared_ptr<const CircuitPair>& pair = m_documents.document().pair;
    const std::optional<SavedView> wanted = isRestoring() ? view() : std::nullopt;
    m_workspace->expectPair(isReload);
    m_workspace->source()->setFiles(m_documents.document().sourceFiles());
    m_difference.setDocument(m_documents.document());
    if (isReload && m_runs.pair()) {
        stopRestoring();
        carryWorkOver();
        return;
    }
    m_named = {};
    m_keptTrials.emplace();
    if (wanted && std::get<PairView>(*wanted).document.pair == pair) {
        m_runs.setPair(pair, std::get<PairView>(*wanted).options);
        return;
    }
    stopRestoring();
    CheckOptions options = ownOptions();
    options.relations.clear();
    m_runs.setPair(pair, options);
    m_lentOptions.reset();
}

// The new pair numbers its signals anew, so what is kept goes over by name.
void PairPage::carryWorkOver() {
    const std::shared_ptr<const CircuitPair>& pair = m_documents.document().pair;
    const std::vector<Trial> trials =
        m_named.trialsOn(*pair, m_named.named(*m_runs.pair(), m_runs.experiments().trials()));
    m_keptTrials = hasChangedExperiments() ? std::nullopt : std::optional(trials);
    m_runs.setPair(pair, m_runs.options(), trials,
                   m_named.breakpointsOn(*pair, m_named.named(*m_runs.pair(), m_runs.breakpoints())));
    constexpr std::array causes{"Reloaded from disk. ", "Paired again. ", ""};
    const QString news = (causes[static_cast<std::size_t>(m_documents.causeOfReload())] + m_named.remark()).trimmed();
    if (!news.isEmpty()) {
        showNotice(m_named.remark().isEmpty() ? news.chopped(1) : news);
    }
}

std::optional<SavedView> PairPage::shownView() const {
    if (!m_documents.document().pair) {
        return std::nullopt;
    }
    PairView view;
    view.document = m_documents.document();
    view.options = m_runs.options();
    view.experiments = m_named.named(*view.document.pair, m_runs.experiments().trials());
    view.breakpoints = m_named.named(*view.document.pair, m_runs.breakpoints());
    if (m_workspace->snapshot().pair != view.document.pair) {
        return view;
    }
    const CircuitPair& pair = *view.document.pair;
    const SelectionState& selected = m_selection.state();
    view.tab = m_workspace->tabs()->currentName();
    view.innerView = view.tab == "cut" ? m_cuts.pane().viewName() : QString();
    view.cut = selected.cut;
    view.look = savedLook(*m_workspace);
    view.look.scroll = scrollBar() != nullptr ? scrollBar()->value() : 0;
    view.look.showsEditor = m_editing.toggle().isChecked();
    if (selected.signal != 0) {
        view.signal = namesOf(pair, {Literal(selected.signal)}).front();
    }
    for (const SignalId signal : selected.relation) {
        view.relation.push_back(namesOf(pair, {Literal(signal)}).front());
    }
    view.clause = namesOf(pair, selected.clause);
    if (const std::optional<DerivationRequest> request = m_workspace->request(); request && view.tab == "derivation") {
        view.explanation = {
            request->cut, request->clause ? std::optional(namesOf(pair, *request->clause)) : std::nullopt,
            request->solver, stepOf(m_workspace->derivations().cursor(), *m_workspace->derivationPane()),
            request->wantsOwnRun};
    }
    return view;
}

void PairPage::startRestoring(const SavedView& saved) {
    const auto& view = std::get<PairView>(saved);
    m_ownOptions = ownOptions();
    m_lentOptions = view.options;
    // The view's own are set on arrival, which a pause would hold up.
    m_runs.setBreakpoints({});
    const bool wasStopped = m_runs.state() == RunState::Idle || (m_runs.state() == RunState::Finished &&
                                                                 m_runs.snapshot().result->limitHit == Limit::Stopped);
    m_editing.editor().restart();
    m_editing.toggle().setChecked(view.look.showsEditor || view.document.hasDraft());
    restoreLook(*m_workspace, {});
    if (QScrollBar* bar = scrollBar()) {
        bar->setValue(0);
    }
    if (!view.document.isSameAs(m_documents.document())) {
        m_documents.adopt(view.document);
    } else if (view.options != m_runs.options() || wasStopped || isHidden()) {
        m_runs.setOptions(view.options);
    } else if (m_runs.state() == RunState::Paused) {
        m_runs.run();
    }
    m_runs.experiments().replace(m_named.trialsOn(*view.document.pair, view.experiments));
}

bool PairPage::finishRestoring(const SavedView& saved) {
    const auto& view = std::get<PairView>(saved);
    if (m_runs.state() == RunState::Running || m_runs.state() == RunState::Paused || m_runs.experiments().isBusy()) {
        return false;
    }
    if (m_workspace->snapshot().pair != view.document.pair) {
        missing() << "The check gave no result.";
        return true;
    }
    if (view.look.scroll > 0 && m_difference.isBusy()) {
        return false;
    }
    if (view.explanation && isFirstToDerive()) {
        explain(*view.explanation);
    }
    const bool isExplained = view.explanation && missing().isEmpty();
    if (isExplained && m_workspace->isExplaining()) {
        return false;
    }
    select(view);
    m_runs.setBreakpoints(m_named.breakpointsOn(*view.document.pair, view.breakpoints));
    if (!m_named.remark().isEmpty()) {
        missing() << m_named.remark();
    }
    if (m_runs.experiments().lacksSome()) {
        missing() << "Some of the experiments could not be proved again, and are left out.";
    }
    if (isExplained) {
        restoreStep(view.explanation->step, cursor(), *m_workspace->derivationPane());
    } else if (view.explanation) {
        m_workspace->tabs()->showTab("formula");
        return true;
    }
    showTab(view);
    if (view.look != SavedLook() && !restoreLook(*m_workspace, view.look)) {
        missing() << "A signal that the drawing was focused on is gone.";
    }
    if (QScrollBar* bar = scrollBar(); bar != nullptr && view.look.scroll > 0) {
        // The tab has only just been filled, and its range follows its layout.
        m_workspace->tabs()->formula()->view()->doItemsLayout();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        bar->setValue(view.look.scroll);
    }
    return true;
}

QScrollBar* PairPage::scrollBar() const {
    const QString tab = m_workspace->tabs()->currentName();
    return tab == "formula"      ? m_workspace->tabs()->formula()->view()->verticalScrollBar()
           : tab == "cut"        ? m_cuts.pane().scrollBar()
           : tab == "difference" ? m_difference.pane()->scrollBar()
                                 : nullptr;
}

void PairPage::showTab(const PairView& view) {
    m_workspace->tabs()->showTab(view.tab);
    if (m_workspace->tabs()->currentName() != view.tab && !m_workspace->isConcealed()) {
        missing() << "There is no tab “" + view.tab + "” here.";
    } else if (view.tab == "cut" && !m_cuts.pane().showView(view.innerView)) {
        missing() << "There is no view “" + view.innerView + "” here.";
    }
}

void PairPage::select(const PairView& view) {
    const auto& [pair, result] = m_workspace->snapshot();
    SelectionState state{std::min(view.cut, result->cuts->count - 1), 0, {}, {}};
    if (state.cut != view.cut) {
        missing() << QString("There is no cut %1, so the last one is shown.").arg(view.cut);
    }
    if (view.signal) {
        state.signal = literalsNamed(*pair, {*view.signal}).value_or(Clause(1)).front().variable();
        if (state.signal == 0) {
            missing() << "There is no signal " + spelling(*view.signal) + '.';
        }
    }
    if (!view.relation.empty() || !view.clause.empty()) {
        const std::optional<Clause> related = literalsNamed(*pair, view.relation.empty() ? view.clause : view.relation);
        const std::optional<Clause> clause = literalsNamed(*pair, view.clause);
        std::ranges::transform(related.value_or(Clause()), std::back_inserter(state.relation), &Literal::variable);
        if (related && clause && liesOn(*result, state.cut, state.relation, *clause)) {
            state.clause = *clause;
        } else {
            state.relation.clear();
            missing() << "The relation that was selected is no longer on this cut.";
        }
    }
    m_selection.select(state);
}

void PairPage::explain(const SavedExplanation& explanation) {
    const auto& [pair, result] = m_workspace->snapshot();
    DerivationRequest request{explanation.cut,
                              explanation.clause ? literalsNamed(*pair, *explanation.clause) : std::nullopt,
                              explanation.solver};
    // A whole cut has always shown the check's own run, if that had the same solver.
    const SolverRun* run = runBehind(*result, request.cut, request.clause);
    request.wantsOwnRun = run != nullptr && run->solver == request.solver && (explanation.isOwnRun || !request.clause);
    if (request.cut >= result->cuts->count ||
        (explanation.clause && !(request.clause && relationWith(*result, *request.clause)))) {
        missing() << "What was explained is no longer part of the result.";
    } else if (m_workspace->request() != request) {
        m_workspace->explain(request);
    }
}

} // namespace cutscope

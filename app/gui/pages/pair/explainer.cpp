#include "app/gui/pages/pair/explainer.h"

#include "views/models/wording.h"

namespace cutscope {

Explainer::Explainer(Selection& selection, DerivationController& derivations, DerivationTab& tab, QObject* parent)
    : QObject(parent), m_selection(selection), m_derivations(derivations), m_tab(tab) {
    DerivationCursor* cursor = &derivations.cursor();
    connect(tab.pane(), &DerivationPane::premiseRequested, this, [this, cursor](ClauseId clause) {
        replaceRest(m_at + 1, {m_trail[m_at].request.cut, cursor->derivation()->subject().premise(clause), m_solver});
    });
    connect(tab.heading(), &DerivationHeading::solverChosen, this, [this](PqeSolver solver) {
        DerivationRequest& request = m_trail[m_at].request;
        const SolverRun* run = runBehind(*m_snapshot.result, request.cut, request.clause);
        m_solver = request.solver = solver;
        request.wantsOwnRun = run != nullptr && run->solver == solver;
        m_trail[m_at].step = 0;
        open();
    });
    connect(tab.heading(), &DerivationHeading::siblingChosen, this, [this](const Clause& clause) {
        if (!m_trail.empty()) {
            replaceRest(m_at, {m_trail[m_at].request.cut, clause, m_solver});
        }
    });
    connect(tab.heading(), &DerivationHeading::crumbChosen, this, &Explainer::moveTo);
    connect(&selection, &Selection::changed, this, &Explainer::followSelection);
    connect(cursor, &DerivationCursor::grown, this, [this, cursor] {
        if (m_stepToRestore && (cursor->lastStep() >= *m_stepToRestore || !cursor->isGrowing())) {
            const Step step = *std::exchange(m_stepToRestore, std::nullopt);
            cursor->goTo(cursor->step() == 0 ? step : cursor->step());
        }
    });
}

void Explainer::setSnapshot(const Snapshot& snapshot) {
    const Snapshot old = std::exchange(m_snapshot, snapshot);
    if (!m_trail.empty() && snapshot.result != old.result) {
        const DerivationRequest& shown = m_trail[m_at].request;
        const bool stillStands = snapshot.pair == old.pair && *snapshot.result->cuts == *old.result->cuts &&
                                 (!shown.wantsOwnRun || runBehind(*snapshot.result, shown.cut, shown.clause) ==
                                                            runBehind(*old.result, shown.cut, shown.clause)) &&
                                 (shown.clause ? relationWith(*snapshot.result, *shown.clause).has_value()
                                               : snapshot.result->summaries[shown.cut].clauseCount >=
                                                     old.result->summaries[shown.cut].clauseCount);
        if (!stillStands) {
            clear();
        }
    }
    m_derivations.cursor().setPair(snapshot.pair);
}

void Explainer::setRunOptions(const CheckOptions& options) {
    if (options != m_runOptions) {
        m_runOptions = options;
        m_solver = options.solver;
        clear();
    }
}

std::optional<DerivationRequest> Explainer::request() const {
    return m_trail.empty() ? std::nullopt : std::optional(m_trail[m_at].request);
}

void Explainer::explain(const DerivationRequest& request) {
    if (m_snapshot && request.cut >= 0 && request.cut < std::ssize(m_snapshot.result->summaries)) {
        m_solver = request.solver;
        replaceRest(0, request);
    }
}

// A clause is explained on the cut where it first appears.
Explainer::Visit Explainer::visitOf(DerivationRequest request) const {
    const SolverRun* run = request.wantsOwnRun ? runBehind(*m_snapshot.result, request.cut, request.clause) : nullptr;
    request.wantsOwnRun = run != nullptr;
    request.solver = run != nullptr ? run->solver : request.solver;
    const auto index = request.clause ? relationWith(*m_snapshot.result, *request.clause) : std::nullopt;
    if (!index) {
        return {request, {request.cut, 0, {}, {}}, {}};
    }
    const Relation& relation = m_snapshot.result->relations[*index];
    request.cut = relation.cuts.first;
    Visit visit{request, {request.cut, 0, relation.mentionedSignals(), *request.clause}, relation.clauses()};
    for (const Clause& sibling : visit.siblings) {
        if (std::ranges::is_permutation(sibling, *request.clause)) {
            visit.selected.clause = sibling;
        }
    }
    std::erase_if(visit.selected.relation, [&](SignalId signal) {
        return std::ranges::count(*request.clause, signal, &Literal::variable) == 0;
    });
    return visit;
}

void Explainer::replaceRest(std::size_t place, const DerivationRequest& request) {
    if (m_at < place) {
        m_trail[m_at].step = m_derivations.cursor().step();
    }
    m_trail.resize(place);
    m_trail.push_back(visitOf(request));
    m_at = place;
    open();
}

void Explainer::moveTo(std::size_t place) {
    m_trail[m_at].step = m_stepToRestore.value_or(m_derivations.cursor().step());
    m_at = place;
    open();
}

void Explainer::followSelection() {
    const SelectionState& state = m_selection.state();
    const auto found = std::ranges::find(m_trail, state, &Visit::selected);
    if (found != m_trail.end() && m_trail[m_at].selected != state && m_tab.isVisible()) {
        moveTo(found - m_trail.begin());
    }
}

void Explainer::open() {
    const Visit visit = m_trail[m_at];
    std::vector<DerivationRequest> requests;
    std::ranges::transform(m_trail, std::back_inserter(requests), &Visit::request);
    m_isCuttingOut = true;
    m_stepToRestore = visit.step;
    m_tab.setExplaining(true);
    m_tab.pane()->setFocus();
    m_tab.heading()->showTrail(m_snapshot.pair, requests, m_at, visit.siblings);
    m_tab.heading()->showNote({}, false);
    m_tab.pane()->setEmptyText("Cutting out the gates and clauses that this follows from…");
    m_derivations.clear();
    m_selection.select(visit.selected);
    m_slot.start([this, snapshot = m_snapshot, options = m_runOptions, request = visit.request](const Job& job) {
        Budget budget(job.stop);
        const auto& [pair, result] = snapshot;
        Explanation explanation;
        try {
            const SolverRun* run = request.wantsOwnRun ? runBehind(*result, request.cut, request.clause) : nullptr;
            explanation = run != nullptr   ? explainRun(*pair, *run, request.clause)
                          : request.clause ? explainClause(*pair, *result, *request.clause, request.solver, budget)
                                           : explainCut(*pair, *result, options, request.cut, request.solver);
            explanation = withShortReason(*pair, *result, std::move(explanation), budget);
        } catch (const std::exception& error) {
            explanation.note = std::string("This could not be explained: ") + error.what();
        }
        job.post([this, explanation] { receive(explanation); });
    });
}

void Explainer::receive(const Explanation& explanation) {
    m_isCuttingOut = false;
    const QString note = fromUtf8(explanation.note);
    const bool offersSat = explanation.subject && explanation.tooLarge && request()->solver != PqeSolver::Sat;
    m_tab.heading()->showNote(explanation.subject ? note : QString(), offersSat);
    m_tab.pane()->setEmptyText(explanation.subject ? QString() : note);
    if (explanation.subject && !offersSat) {
        m_derivations.run(explanation.subject);
    }
    Q_EMIT settled();
}

void Explainer::clear() {
    m_slot.abandon();
    m_isCuttingOut = false;
    m_stepToRestore.reset();
    m_trail.clear();
    m_at = 0;
    m_derivations.clear();
    m_tab.setExplaining(false);
    Q_EMIT settled();
}

} // namespace cutscope

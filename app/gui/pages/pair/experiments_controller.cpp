#include "app/gui/pages/pair/experiments_controller.h"

#include "engine/circuit/simulation.h"
#include "engine/relaxation/choices.h"
#include "engine/relaxation/claim_parser.h"
#include "engine/relaxation/over_time/over_time.h"
#include "engine/sequential/relation_search.h"
#include "engine/support/text.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {
constexpr double secondsForAClaim = 60;
constexpr double secondsToCompare = 10;
constexpr std::size_t mostTrialsListed = 30;

FormulaText trialText(const CircuitPair& pair, const Trial& trial, CutMode inUse) {
    const Cnf& clauses = trial.experiment.clauses;
    FormulaText text = !trial.experiment.sums.empty() ? FormulaText{{printable(trial.experiment.sums[0])}}
                       : clauses.size() == 1          ? briefClauseText(pair, clauses.front())
                                                      : FormulaText{{countOf(clauses.size(), "clause")}};
    const std::string mode = trial.cuts == inUse ? "" : std::string(" of ") + nameOf(cutChoices, trial.cuts);
    text.insert(text.begin(), {"Cut " + std::to_string(trial.experiment.cut) + mode + ": "});
    text.push_back({trial.experiment.terminates ? ", which left no witness" : ""});
    return text;
}

QString exampleClaim(const Snapshot& snapshot, CutIndex cut) {
    const std::vector<SignalId> onCut = snapshot.result->cuts->signalsOn(cut);
    if (onCut.empty()) {
        return {};
    }
    const auto typed = [&](SignalId signal) {
        return fromUtf8(snapshot.pair->netlist.name(signal)) + (snapshot.pair->side(signal) == Side::Left ? "'" : "''");
    };
    return "such as " + typed(onCut.front()) + " == " + typed(onCut.back());
}
} // namespace

ExperimentsController::ExperimentsController(ExperimentsPage& page, RunController& runs)
    : m_page(page), m_runs(runs), m_log(runs.experiments()) {
    connect(&page, &ExperimentsPage::claimed, this, &ExperimentsController::prove);
    connect(&page, &ExperimentsPage::stopRequested, this, [this] { m_claimSlot.requestStop(); });
    connect(&page, &ExperimentsPage::undoRequested, this, &ExperimentsController::undo);
    connect(&page, &ExperimentsPage::redoRequested, &m_log, &ExperimentLog::redo);
    connect(&page, &ExperimentsPage::cutsChosen, this, [&runs](CutMode mode) {
        CheckOptions options = runs.options();
        options.cuts = mode;
        runs.setOptions(options);
    });
    connect(&m_log, &ExperimentLog::snapshotChanged, this, [this](const Snapshot& snapshot) {
        if (!std::exchange(m_awaitsOwnClauses, false) || m_isProving) {
            dropClaim();
        }
        if (snapshot.pair != m_comparedPair) {
            m_compareSlot.abandon();
            m_comparedPair.reset();
        }
    });
}

void ExperimentsController::refresh(CutIndex cut) {
    if (std::exchange(m_cut, cut) != cut) {
        dropClaim();
    }
    if (m_log.snapshot().pair->machine) {
        showRelations();
        return;
    }
    m_page.setExample(exampleClaim(m_log.snapshot(), cut));
    showLog();
    compare();
    const CutMode inUse = m_log.options().cuts;
    std::array results{m_log.snapshot().result, m_other};
    if (inUse == CutMode::Levels) {
        std::ranges::reverse(results);
    }
    m_page.showStrips(results, inUse);
}

void ExperimentsController::showLog() {
    const std::vector<Trial> trials = m_log.trials();
    std::vector<FormulaText> lines;
    if (m_log.lacksSome()) {
        lines.push_back({{"Some of these could not be proved again on this run, and are left out of the formulas."}});
    }
    const std::size_t listed = std::min(trials.size(), mostTrialsListed);
    for (std::size_t age = 1; age <= listed; ++age) {
        lines.push_back(trialText(*m_log.snapshot().pair, trials[trials.size() - age], m_log.options().cuts));
    }
    if (listed < trials.size()) {
        lines.push_back({{"and " + std::to_string(trials.size() - listed) + " earlier"}});
    }
    m_page.showLog(m_log.snapshot().pair, std::move(lines), m_log.canUndo(), m_log.canRedo());
}

void ExperimentsController::compare() {
    CheckOptions options = m_log.options();
    options.cuts = options.cuts == CutMode::Aligned ? CutMode::Levels : CutMode::Aligned;
    if (m_comparedPair == m_log.snapshot().pair && m_comparedOptions == options) {
        return;
    }
    m_comparedPair = m_log.snapshot().pair;
    m_comparedOptions = options;
    m_other.reset();
    m_compareSlot.start([this, pair = m_comparedPair, options](const Job& job) {
        Budget budget(job.stop, secondsToCompare);
        job.post([this, result = std::make_shared<const CheckResult>(check(*pair, options, budget))] {
            m_other = result;
            Q_EMIT changed();
        });
    });
}

void ExperimentsController::dropClaim() {
    m_claimSlot.abandon();
    m_isProving = false;
    m_overlay = {};
    m_page.setProving(false);
}

void ExperimentsController::showRelations() {
    const auto& [pair, result] = m_log.snapshot();
    const std::vector<std::string>& texts = m_runs.options().relations;
    const bool isSettled = m_runs.state() == RunState::Finished || m_log.options() == m_runs.options();
    std::vector<FormulaText> lines;
    for (std::size_t at = texts.size(); at-- > 0;) {
        const std::vector<ClaimOutcome>& outcomes = result->overTime->claims;
        const ClaimOutcome outcome = isSettled && at < outcomes.size() ? outcomes[at] : ClaimOutcome::Open;
        lines.push_back({{texts[at] + " " +
                          std::string(outcome == ClaimOutcome::Open && m_runs.state() == RunState::Running
                                          ? "is being tried"
                                          : claimOutcomeText(outcome)) +
                          "."}});
    }
    const auto typed = [&, &names = *pair](const Register& each) {
        return fromUtf8(names.netlist.name(each.state)) + (names.side(each.state) == Side::Left ? "'" : "''");
    };
    m_page.setExample("such as " + typed(pair->registers().front()) + " == " + typed(pair->registers().back()));
    m_page.showLog(pair, std::move(lines), !texts.empty(), false);
}

void ExperimentsController::addRelation(const QString& text) {
    CheckOptions options = m_runs.options();
    try {
        parseClaim(*m_runs.pair(), options.relations.emplace_back(text.trimmed().toStdString()));
    } catch (const ClaimError& error) {
        m_page.showOutcome(
            {ClaimResult::Unreadable, "Cannot read this: " + std::string(error.what()) + ".", {}, {}, error.column});
        return;
    }
    m_page.clearClaim();
    m_runs.setOptions(options);
}

void ExperimentsController::undo() {
    CheckOptions options = m_runs.options();
    if (m_runs.pair()->machine && !options.relations.empty()) {
        options.relations.pop_back();
        m_runs.setOptions(options);
    } else {
        m_log.undo();
    }
}

void ExperimentsController::prove(const QString& text) {
    dropClaim();
    if (m_runs.pair()->machine) {
        addRelation(text);
        return;
    }
    if (m_runs.state() == RunState::Running || m_log.isBusy()) {
        m_page.showMessage("The formulas are still changing. Pause the run, or wait for its end.", true);
        return;
    }
    m_isProving = true;
    m_page.setProving(true);
    m_claimSlot.start([this, snapshot = m_log.snapshot(), cut = m_cut, claim = text.toStdString()](const Job& job) {
        Budget budget(job.stop, secondsForAClaim);
        const ClaimResult result = tryClaim(*snapshot.pair, *snapshot.result, cut, claim, budget);
        const auto values =
            result.outcome == ClaimResult::Refuted ? replay(*snapshot.pair, result.input) : std::vector<bool>();
        job.post([this, result, values, cut] {
            m_isProving = false;
            m_overlay.values.assign(values.begin(), values.end());
            m_overlay.valueCuts = CutSpan{0, cut};
            m_page.showOutcome(result);
            if (result.outcome == ClaimResult::Proved) {
                m_awaitsOwnClauses = true;
                m_log.add(result.experiment);
            }
            Q_EMIT changed();
        });
    });
}

} // namespace cutscope

#include "app/gui/pages/playground/solver_column.h"

#include "engine/derivation/text.h"
#include "views/derivation/derivation_pane.h"
#include "views/models/wording.h"
#include "views/playground/playground_solution.h"
#include "views/playground/playground_table.h"
#include "views/widgets/labels.h"

#include <QHBoxLayout>
#include <QStackedWidget>

namespace cutscope {

namespace {
constexpr double secondsToExamine = 5;
constexpr double secondsToExamineAfterAStop = 0.1;

bool isSolved(const Derivation& derivation) {
    const auto end = derivation.eventAs<Finished>(derivation.lastStep());
    return end && end->complete;
}
} // namespace

SolverColumn::SolverColumn()
    : m_title(new QLabel), m_count(plainLabel({}, QPalette::PlaceholderText)),
      m_hand(new HandDecisions(m_runs.cursor())), m_pane(new DerivationPane(m_runs.cursor())),
      m_tables(new EquationView), m_stack(new QStackedWidget), m_solution(new SolutionStrip) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    m_stack->addWidget(m_pane);
    m_stack->addWidget(m_tables);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(makeHeading());
    layout->addWidget(m_stack, 1);
    layout->addWidget(m_solution);
    connect(&m_runs.cursor(), &DerivationCursor::grown, this, &SolverColumn::showProgress);
    connect(&m_runs.cursor(), &DerivationCursor::stepChanged, this, &SolverColumn::showSolutionSoFar);
    connect(&m_runs, &DerivationController::ended, this, &SolverColumn::examineSolution);
    connect(m_pane, &DerivationPane::stopRequested, this, &SolverColumn::stop);
    connect(m_hand, &HandDecisions::changed, this, [this](Step step) {
        if (m_problem) {
            run(m_problem, step);
        }
        m_pane->setFocus();
        Q_EMIT decided();
    });
    setSolver(m_solver);
}

// They hold on to the cursor, which goes before the children of a widget do.
SolverColumn::~SolverColumn() {
    delete m_pane;
    delete m_hand;
}

QLayout* SolverColumn::makeHeading() {
    QFont bold;
    bold.setBold(true);
    m_title->setFont(bold);
    m_count->setObjectName("step_count");
    m_count->setWordWrap(false);
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(12, 6, 8, 2);
    heading->setSpacing(10);
    heading->addWidget(m_title);
    heading->addWidget(m_count);
    heading->addStretch();
    heading->addWidget(m_hand);
    return heading;
}

void SolverColumn::setSolver(PqeSolver solver) {
    m_solver = solver;
    m_title->setText(capitalized(fromUtf8(solverTitle(solver))));
}

void SolverColumn::showTables(bool tables) {
    m_stack->setCurrentIndex(tables ? 1 : 0);
    showSolutionSoFar();
}

void SolverColumn::setConcealed(bool isConcealed) {
    m_pane->setConcealed(isConcealed);
    m_solution->setHidden(isConcealed);
    m_count->setHidden(isConcealed);
    m_hand->setEnabled(!isConcealed);
}

// The tables are about the whole solution.
void SolverColumn::showSolutionSoFar() {
    const DerivationCursor& cursor = m_runs.cursor();
    const bool isWhole = m_stack->currentWidget() == m_tables || cursor.step() == cursor.lastStep();
    m_solution->setFoundSoFar(isWhole ? std::nullopt : std::optional(cursor.state().solutionCount));
}

void SolverColumn::run(std::shared_ptr<const Subject> problem, Step step) {
    m_problem = std::move(problem);
    auto subject = std::make_shared<Subject>(*m_problem);
    subject->options = {m_solver, false, m_hand->decisions()};
    // A saved decision may name a variable that the text no longer has.
    std::erase_if(subject->options.decisions,
                  [&](const auto& decision) { return decision.second.variable() >= subject->problem.endVariable(); });
    m_examiner.abandon();
    m_isBusy = true;
    m_awaitedStep = step;
    m_solution->showNote("Solving…");
    m_tables->showNote("The tables follow when the solver has ended.");
    m_runs.run(std::move(subject));
    showProgress();
    Q_EMIT busyChanged();
}

void SolverColumn::stop() {
    m_runs.stop();
    m_examiner.requestStop();
}

void SolverColumn::clear(const QString& note) {
    m_examiner.abandon();
    m_isBusy = false;
    m_problem.reset();
    m_runs.clear();
    m_pane->setEmptyText(note);
    m_tables->showNote(note);
    m_solution->showNote("No solution yet.");
    m_count->clear();
}

void SolverColumn::showProgress() {
    DerivationCursor& cursor = m_runs.cursor();
    if (m_awaitedStep != 0 && cursor.lastStep() >= m_awaitedStep) {
        cursor.goTo(std::exchange(m_awaitedStep, 0));
    }
    const Derivation* derivation = cursor.derivation();
    const bool isWhole = derivation != nullptr && isSolved(*derivation);
    const std::size_t byHand = m_hand->decisions().size();
    m_count->setText(counted(cursor.lastStep(), "step") +
                     (isWhole           ? ""
                      : m_runs.isBusy() ? " so far"
                                        : ", unfinished") +
                     (byHand == 0 ? QString() : ", " + counted(byHand, "decision") + " by hand"));
}

void SolverColumn::examineSolution() {
    showProgress();
    const Derivation& derivation = *m_runs.cursor().derivation();
    FoundSolution found{derivation.sharedSubject(), {}, {}, isSolved(derivation)};
    for (const ClauseId clause : derivation.solution()) {
        found.clauses.push_back(derivation.literalsOf(clause));
    }
    m_examiner.start([this, found = std::move(found)](const Job& job) mutable {
        Budget budget(job.stop, found.isComplete ? secondsToExamine : secondsToExamineAfterAStop);
        auto table = equationTable(found.subject->problem, found.clauses, budget);
        const bool ranOut = budget.exhausted();
        found.noise = findNoise(found.subject->problem, found.clauses, budget);
        job.post([this, found, table = std::move(table), ranOut] {
            if (table) {
                m_tables->showTable(*found.subject, *table);
            } else {
                m_tables->showNote(ranOut ? QString("The tables were stopped, or took too long.")
                                          : QString("Truth tables are for at most %1 free variables. Quantify more of "
                                                    "them to see the tables.")
                                                .arg(EquationTable::mostFreeVariables));
            }
            showSolutionSoFar();
            m_solution->showSolution(found);
            m_isBusy = false;
            Q_EMIT busyChanged();
        });
    });
}

} // namespace cutscope

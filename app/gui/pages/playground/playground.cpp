#include "app/gui/pages/playground/playground.h"

#include "app/gui/pages/playground/problem_panel.h"
#include "app/gui/pages/playground/solver_column.h"
#include "views/derivation/derivation_pane.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QApplication>
#include <QComboBox>
#include <QHBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QTabBar>

namespace cutscope {

namespace {
constexpr std::size_t mostClausesRunUnasked = 500;

struct SolverLineup {
    const char* name;
    std::vector<PqeSolver> solvers;
};

std::array<SolverLineup, 4> solverLineups() {
    return {{{"START", {PqeSolver::Start}},
             {"DS-PQE", {PqeSolver::Dseq}},
             {"SAT-based", {PqeSolver::Sat}},
             {"DS-PQE and START", {PqeSolver::Dseq, PqeSolver::Start}}}};
}

QWidget* lineBelowSolverBar() {
    auto* line = new QWidget;
    line->setFixedHeight(1);
    line->setAutoFillBackground(true);
    line->setBackgroundRole(QPalette::Mid);
    return line;
}
} // namespace

Playground::Playground(QWidget* parent)
    : QWidget(parent), m_problem(new ProblemPanel), m_columns{new SolverColumn, new SolverColumn} {
    m_splitter = new QSplitter;
    m_splitter->setHandleWidth(1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_problem);
    for (SolverColumn* column : m_columns) {
        column->setObjectName(QString("solver_%1").arg(m_splitter->count() - 1));
        m_splitter->addWidget(column);
        connect(column, &SolverColumn::decided, this, &Playground::edited);
        connect(column, &SolverColumn::busyChanged, this, &Playground::showStatus);
    }
    m_curtain = plainLabel("The solver and the truth tables are closed until you have the answer, or ask for hints.",
                           QPalette::PlaceholderText);
    m_curtain->setAlignment(Qt::AlignCenter);
    m_splitter->addWidget(m_curtain);
    m_curtain->hide();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    m_bar = makeBar();
    layout->addWidget(m_bar);
    layout->addWidget(lineBelowSolverBar());
    layout->addWidget(m_splitter, 1);
    connect(m_problem, &ProblemPanel::read, this, &Playground::takeProblem);
    connect(m_problem, &ProblemPanel::edited, this, [this] {
        m_isEdited = true;
        showStatus();
        Q_EMIT edited();
    });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*old*/, QWidget* now) {
        for (int column = 0; column < m_columnCount; ++column) {
            m_active = m_columns[column]->isAncestorOf(now) ? column : m_active;
        }
    });
    setSolvers({});
    takeProblem(true);
}

// The focus moves while the children go.
Playground::~Playground() {
    disconnect(qApp, nullptr, this, nullptr);
}

QWidget* Playground::makeBar() {
    m_solvers = new QComboBox;
    m_solvers->setObjectName("solvers");
    m_solvers->setAccessibleName("Solver");
    for (const SolverLineup& choice : solverLineups()) {
        m_solvers->addItem(choice.name);
    }
    connect(m_solvers, &QComboBox::activated, this, &Playground::chooseSolvers);
    m_run = new QPushButton;
    m_run->setObjectName("run_problem");
    connect(m_run, &QPushButton::clicked, this, [this] { isSolving() ? stop() : run(); });
    m_notice = plainLabel();
    m_notice->setObjectName("playground_notice");
    m_notice->setWordWrap(false);
    m_views = new QTabBar;
    m_views->setObjectName("playground_views");
    m_views->setDrawBase(false);
    m_views->setUsesScrollButtons(false);
    m_views->addTab("Derivation");
    m_views->addTab("Truth Tables");
    connect(m_views, &QTabBar::currentChanged, this, [this](int tab) {
        for (SolverColumn* column : m_columns) {
            column->showTables(tab == 1 && m_concealed == Concealed::Nothing);
        }
    });
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins(12, 3, 8, 3);
    layout->setSpacing(8);
    layout->addWidget(new QLabel("Solver"));
    layout->addWidget(m_solvers);
    layout->addWidget(m_run);
    layout->addWidget(m_notice, 1);
    layout->addWidget(m_views);
    return bar;
}

void Playground::setState(PlaygroundState state) {
    setSolvers(state.solvers);
    state.decisions.resize(m_columns.size());
    for (std::size_t column = 0; column < m_columns.size(); ++column) {
        m_columns[column]->clear("Reading the problem…");
        m_columns[column]->hand().setDecisions(std::move(state.decisions[column]));
    }
    m_isEdited = false;
    m_problem->setText(state.text);
    showStatus();
}

PlaygroundState Playground::state() const {
    PlaygroundState state{m_problem->text(), {}, {}};
    for (SolverColumn* column : std::span(m_columns).first(m_columnCount)) {
        state.solvers.push_back(column->solver());
        state.decisions.push_back(column->hand().decisions());
    }
    return state;
}

void Playground::setSolvers(const std::vector<PqeSolver>& solvers) {
    const int count = solvers.size() > 1 ? 2 : 1;
    m_columns[0]->setSolver(solvers.empty() ? PqeSolver::Start : solvers.front());
    m_columns[1]->setSolver(count == 2 ? solvers[1] : PqeSolver::Start);
    m_columns[1]->setVisible(count == 2 && m_concealed == Concealed::Nothing);
    if (std::exchange(m_columnCount, count) != count || !isVisible()) {
        m_splitter->setSizes(count == 2 ? QList{2400, 3800, 3800, 7000} : QList{3000, 7000, 0, 7000});
    }
    m_active = std::min(m_active, count - 1);
    const auto choices = solverLineups();
    const auto choice = std::ranges::find(choices, std::vector{m_columns[0]->solver()}, &SolverLineup::solvers);
    m_solvers->setCurrentIndex(count == 2 ? m_solvers->count() - 1 : static_cast<int>(choice - choices.begin()));
}

// A solver that stays keeps the decisions that were taken for it.
void Playground::chooseSolvers(int row) {
    const PlaygroundState before = state();
    const std::vector<PqeSolver> solvers = solverLineups()[row].solvers;
    if (solvers == before.solvers) {
        return;
    }
    setSolvers(solvers);
    m_columns[1]->clear({});
    for (SolverColumn* column : std::span(m_columns).first(m_columnCount)) {
        const auto old = std::ranges::find(before.solvers, column->solver());
        column->hand().setDecisions(old == before.solvers.end() ? Decisions()
                                                                : before.decisions[old - before.solvers.begin()]);
        offer(*column);
    }
    showStatus();
    Q_EMIT edited();
}

void Playground::takeProblem(bool isNew) {
    for (SolverColumn* column : std::span(m_columns).first(m_columnCount)) {
        if (isNew && m_isEdited) {
            column->hand().setDecisions({});
        }
        if (isNew || !m_problem->subject()) {
            offer(*column);
        }
    }
    showStatus();
}

// Runs a small problem, and says of any other why it does not.
void Playground::offer(SolverColumn& column) {
    const std::shared_ptr<const Subject>& subject = m_problem->subject();
    if (!subject) {
        column.clear("Type a problem at the left. It runs as soon as it has no error.");
    } else if (subject->problem.clauses.size() > mostClausesRunUnasked) {
        column.clear("This problem has " + counted(subject->problem.clauses.size(), "clause") +
                     ". Press Solve to run it.");
    } else {
        column.run(subject);
    }
}

void Playground::run() {
    for (int column = 0; column < m_columnCount && m_problem->subject() && !m_problem->hasError(); ++column) {
        m_columns[column]->run(m_problem->subject());
    }
}

void Playground::stop() {
    for (SolverColumn* column : m_columns) {
        column->stop();
    }
}

bool Playground::isBusy() const {
    return m_problem->isBusy() || isSolving();
}

bool Playground::isSolving() const {
    return std::ranges::any_of(m_columns, &SolverColumn::isBusy);
}

void Playground::showStatus() {
    m_run->setText(isSolving() ? "Stop" : "Solve");
    m_run->setEnabled(isSolving() || (m_problem->subject() && !m_problem->hasError()));
    const bool isStale = m_problem->hasError() && derivations(0).cursor().derivation() != nullptr;
    m_notice->setText(isStale ? "The text has an error, so this is the run of the last problem without one." : "");
    if (std::exchange(m_wasBusy, isBusy()) && !isBusy()) {
        Q_EMIT ended();
    }
}

DerivationController& Playground::derivations(int column) {
    return m_columns.at(column)->derivations();
}

DerivationPane* Playground::pane(int column) {
    return m_columns.at(column)->pane();
}

QString Playground::viewName() const {
    return m_views->currentIndex() == 1 ? "tables" : "derivation";
}

void Playground::showView(const QString& name) {
    m_views->setCurrentIndex(name == "tables" ? 1 : 0);
}

void Playground::conceal(Concealed concealed) {
    if (std::exchange(m_concealed, concealed) == concealed) {
        return;
    }
    const bool isOpen = concealed == Concealed::Nothing;
    const int problemWidth = m_problem->width();
    m_bar->setVisible(isOpen);
    m_problem->setReadOnly(!isOpen);
    m_columns[0]->setVisible(concealed != Concealed::Runs);
    m_columns[0]->setConcealed(!isOpen);
    m_columns[0]->showTables(isOpen && viewName() == "tables");
    m_columns[1]->setVisible(isOpen && m_columnCount == 2);
    m_curtain->setVisible(concealed == Concealed::Runs);
    if (const int rest = (width() - problemWidth) / (isOpen ? m_columnCount : 1); isVisible()) {
        m_splitter->setSizes({problemWidth, rest, rest, rest});
    }
}

void Playground::setPresenting(bool presenting) {
    m_problem->setPresenting(presenting);
    for (SolverColumn* column : m_columns) {
        column->pane()->setPresenting(presenting);
    }
}

} // namespace cutscope

#pragma once

#include "app/gui/pages/playground/hand_decisions.h"
#include "app/session/derivation_controller.h"

class QLabel;
class QStackedWidget;

namespace cutscope {

class DerivationPane;
class EquationView;
class SolutionStrip;

// One solver's work on the playground's problem: its step count, its derivation or the truth tables, and its solution.
class SolverColumn : public QWidget {
    Q_OBJECT

public:
    SolverColumn();
    ~SolverColumn() override;

    PqeSolver solver() const { return m_solver; }
    void setSolver(PqeSolver solver);
    HandDecisions& hand() { return *m_hand; }
    DerivationController& derivations() { return m_runs; }
    DerivationPane* pane() const { return m_pane; }
    void showTables(bool tables);
    void setConcealed(bool isConcealed);

    // Shows `step` as soon as the run has reached it.
    void run(std::shared_ptr<const Subject> problem, Step step = 0);
    void stop();
    // Says why there is no run.
    void clear(const QString& note);
    bool isBusy() const { return m_isBusy; }

Q_SIGNALS:
    void decided();
    void busyChanged();

private:
    QLayout* makeHeading();
    void showProgress();
    void showSolutionSoFar();
    void examineSolution();

    PqeSolver m_solver = PqeSolver::Start;
    std::shared_ptr<const Subject> m_problem;
    Step m_awaitedStep = 0;
    bool m_isBusy = false;
    DerivationController m_runs;
    QLabel* m_title;
    QLabel* m_count;
    HandDecisions* m_hand;
    DerivationPane* m_pane;
    EquationView* m_tables;
    QStackedWidget* m_stack;
    SolutionStrip* m_solution;
    JobSlot m_examiner;
};

} // namespace cutscope

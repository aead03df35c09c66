#pragma once

#include "engine/pqe/pqe.h"

#include <QWidget>

#include <array>

class QComboBox;
class QLabel;
class QPushButton;
class QSplitter;
class QTabBar;

namespace cutscope {

class DerivationController;
class DerivationPane;
class ProblemPanel;
class SolverColumn;

struct PlaygroundState {
    QString text;
    std::vector<PqeSolver> solvers;                        // one, or two side by side
    std::vector<std::map<std::size_t, Literal>> decisions; // for each

    bool operator==(const PlaygroundState&) const = default;
};

// A PQE problem that the user types or ticks, beside its derivation by one solver or two.
class Playground : public QWidget {
    Q_OBJECT

public:
    explicit Playground(QWidget* parent = nullptr);
    ~Playground() override;

    // Reads the text and runs it, unless it is large. ended() follows in any case, and edited() does not.
    void setState(PlaygroundState state);
    PlaygroundState state() const;

    // Columns 0 and 1 always exist; the second is hidden while there is one solver.
    DerivationController& derivations(int column);
    DerivationPane* pane(int column);
    // The one that the user last worked in.
    int activeColumn() const { return m_active; }

    // "derivation" or "tables".
    QString viewName() const;
    void showView(const QString& name);
    void setPresenting(bool presenting);
    enum class Concealed { Nothing, LaterSteps, Runs };
    // For a task. The problem cannot be changed meanwhile.
    void conceal(Concealed concealed);

    // Reading, solving, or working out the noise and the tables.
    bool isBusy() const;
    void run();
    void stop();

Q_SIGNALS:
    // The user has changed what state() gives.
    void edited();
    // It is no longer busy.
    void ended();

private:
    QWidget* makeBar();
    void setSolvers(const std::vector<PqeSolver>& solvers);
    void takeProblem(bool isNew);
    void chooseSolvers(int row);
    void offer(SolverColumn& column);
    bool isSolving() const;
    void showStatus();

    ProblemPanel* m_problem = nullptr;
    std::array<SolverColumn*, 2> m_columns{};
    int m_columnCount = 1;
    int m_active = 0;
    bool m_isEdited = false; // the text is no longer that which the saved decisions came with
    bool m_wasBusy = false;
    Concealed m_concealed = Concealed::Nothing;
    QWidget* m_bar = nullptr;
    QLabel* m_curtain = nullptr;
    QSplitter* m_splitter = nullptr;
    QTabBar* m_views = nullptr;
    QComboBox* m_solvers = nullptr;
    QPushButton* m_run = nullptr;
    QLabel* m_notice = nullptr;
};

} // namespace cutscope

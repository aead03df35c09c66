#pragma once

#include "engine/difference/buses.h"
#include "views/models/difference_state.h"

#include <QScrollArea>
#include <QScrollBar>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QPushButton;

namespace cutscope {

class BusBoard;
class CounterexampleTable;
class Selection;
class SuspectList;

enum class DifferenceFormat { Text, Vcd, Testbench, Page, Repair };

// Why two circuits differ: the input, the outputs, where they part, and the gates that may be at fault.
class DifferencePane : public QWidget {
    Q_OBJECT

public:
    // Both must outlive the pane.
    DifferencePane(const DifferenceState& state, const Selection& selection);

    // Call after each change of the state.
    void refresh();
    void flipInput(std::size_t port);

    QScrollBar* scrollBar() const { return m_scroll->verticalScrollBar(); }

Q_SIGNALS:
    void inputEdited(const cutscope::Input& input);
    void counterexampleChosen(std::size_t place);
    // Each starts its search, or stops it if it runs.
    void anotherToggled();
    void searchToggled(bool isFromCut);
    void outputsPicked(const std::vector<std::size_t>& outputs);
    void divergencePicked();
    void suspectPicked(std::size_t rank);
    void repairToggled();
    void runRequested();
    void exportRequested(cutscope::DifferenceFormat format);
    void notice(const QString& text);

private:
    QWidget* makeHeader();
    QPushButton* makeExportButton();
    QWidget* makeBody();
    void addPorts(QBoxLayout& column);
    void addSuspects(QBoxLayout& column);
    void addCauses(QBoxLayout& column);
    void addSearches(QBoxLayout& column);
    void refreshHeader();
    void refreshInputs();
    void refreshSuspects();
    void refreshSearches();
    void typeValue(std::size_t bus, const QString& text);
    void pickOutputBus(std::size_t entry);
    void copyValues();
    Radix radix() const;

    const DifferenceState& m_state;
    const Selection& m_selection;
    std::shared_ptr<const CircuitPair> m_pair; // whose buses these are
    std::shared_ptr<const Slice> m_ordered;    // of the counterexample whose forcing inputs come first
    std::vector<PortBus> m_inputBuses;
    std::vector<PortBus> m_outputBuses;

    QLabel* m_title = nullptr;
    QLabel* m_summary = nullptr;
    QPushButton* m_previous = nullptr;
    QPushButton* m_next = nullptr;
    QPushButton* m_another = nullptr;
    QPushButton* m_back = nullptr;
    QPushButton* m_reach = nullptr;
    QAction* m_exportText = nullptr;
    QComboBox* m_radix = nullptr;
    BusBoard* m_inputs = nullptr;
    QLabel* m_forcing = nullptr;
    BusBoard* m_outputs = nullptr;
    QLabel* m_noOutputs = nullptr;
    QLabel* m_divergence = nullptr;
    QPushButton* m_showDivergence = nullptr;
    QLabel* m_suspectsRemark = nullptr;
    SuspectList* m_suspects = nullptr;
    QPushButton* m_repair = nullptr;
    QLabel* m_repairOutcome = nullptr;
    QPushButton* m_saveRepair = nullptr;
    QPushButton* m_compare = nullptr;
    CounterexampleTable* m_table = nullptr;
    QPushButton* m_alpha = nullptr;
    QLabel* m_alphaOutcome = nullptr;
    QPushButton* m_beta = nullptr;
    QLabel* m_betaOutcome = nullptr;
    QScrollArea* m_scroll = new QScrollArea;
};

} // namespace cutscope

#include "views/difference/difference_pane.h"

#include "views/difference/board_entries.h"
#include "views/difference/bus_board.h"
#include "views/difference/counterexample_table.h"
#include "views/difference/difference_wording.h"
#include "views/difference/suspect_list.h"
#include "views/drawing/ink.h"
#include "views/models/selection.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>

namespace cutscope {

DifferencePane::DifferencePane(const DifferenceState& state, const Selection& selection)
    : m_state(state), m_selection(selection) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeHeader());
    layout->addWidget(makeBody(), 1);
    setFocusProxy(m_inputs);
    connect(&selection, &Selection::changed, this, &DifferencePane::refreshSearches);
}

void DifferencePane::refresh() {
    if (m_pair != m_state.snapshot.pair) {
        m_pair = m_state.snapshot.pair;
        m_inputBuses = m_pair ? groupBuses(m_pair->inputs) : std::vector<PortBus>();
        m_outputBuses = m_pair ? groupBuses(m_pair->outputs) : std::vector<PortBus>();
        m_inputs->setEntries({});
        m_outputs->setEntries({});
    }
    if (!m_pair) {
        return;
    }
    refreshHeader();
    m_radix->setVisible(m_inputBuses.size() + m_outputBuses.size() < m_pair->inputs.size() + m_pair->outputs.size());
    refreshInputs();
    m_outputs->setEntries(outputEntries(m_state, m_outputBuses, radix()));
    m_outputs->setVisible(!m_state.outputs.empty());
    m_noOutputs->setVisible(m_state.outputs.empty());
    m_divergence->setText(divergenceSentence(m_state));
    m_showDivergence->setEnabled(m_state.analysis && m_state.analysis->divergence);
    refreshSuspects();
    refreshSearches();
}

// The order changes only with the counterexample, so that no bit moves away under the pointer.
void DifferencePane::refreshInputs() {
    const std::optional<Difference>& analysis = m_state.analysis;
    if (analysis && std::exchange(m_ordered, m_state.slice) != m_state.slice) {
        m_inputBuses = groupBuses(m_pair->inputs);
        std::stable_partition(m_inputBuses.begin(), m_inputBuses.end(), [&](const PortBus& bus) {
            return std::ranges::any_of(bus.ports, [&](std::size_t port) { return analysis->forcing.matters[port]; });
        });
    }
    m_inputs->setEntries(inputEntries(m_state, m_inputBuses, radix()));
    m_forcing->setText(forcingRemark(m_state));
    m_table->setVisible(m_compare->isChecked());
    if (analysis && m_compare->isChecked()) {
        m_table->setCounterexamples(m_state, *analysis, m_inputBuses, radix());
    }
}

void DifferencePane::refreshSuspects() {
    m_suspectsRemark->setText(suspectsRemark(m_state));
    m_suspects->setSuspects(*m_pair, m_state.suspects ? m_state.suspects->ranked : std::span<const Suspect>());
    const bool isRepaired = m_state.repair && m_state.repair->repair;
    m_repair->setText(m_state.isRepairing ? "Stop" : "Repair N″");
    m_repair->setVisible(!isRepaired);
    m_saveRepair->setVisible(isRepaired);
    m_repairOutcome->setText(repairSentence(m_state));
    m_repairOutcome->setVisible(!m_repairOutcome->text().isEmpty());
}

void DifferencePane::refreshHeader() {
    const bool isEdited = m_state.isEdited();
    m_title->setText(differenceTitle(m_state));
    m_summary->setText(differenceSummary(m_state));
    // Two lines always, so that the inputs stay under the pointer.
    m_summary->setMinimumHeight(2 * m_summary->fontMetrics().lineSpacing() + 2);
    m_previous->setVisible(!isEdited && m_state.found.size() > 1);
    m_next->setVisible(!isEdited && m_state.found.size() > 1);
    m_previous->setEnabled(m_state.current > 0);
    m_next->setEnabled(m_state.current + 1 < m_state.found.size());
    m_back->setVisible(isEdited);
    m_reach->setVisible(m_pair->canRunOverTime);
    m_another->setVisible(!isEdited);
    m_another->setEnabled(!m_state.hasFoundAll);
    m_another->setText(m_state.isSeekingAnother ? "Stop" : "Another");
    m_another->setToolTip(m_state.hasFoundAll ? "There is no other counterexample"
                                              : "Find another counterexample, which may narrow the suspects");
    m_exportText->setEnabled(m_state.analysis.has_value());
}

void DifferencePane::refreshSearches() {
    const QString cut = cutLabel(m_selection.state().cut);
    m_alpha->setText(m_state.alpha.isRunning ? "Stop" : "α: Inputs");
    m_beta->setText(m_state.beta.isRunning ? "Stop" : "β: " + cut);
    m_alphaOutcome->setText(searchSentence(m_state.alpha, false, "Give both circuits equal inputs."));
    m_betaOutcome->setText(searchSentence(m_state.beta, true, "Use the selected cut’s formula instead."));
}

Radix DifferencePane::radix() const {
    return static_cast<Radix>(m_radix->currentData().toInt());
}

void DifferencePane::flipInput(std::size_t port) {
    Input input = m_state.input;
    input[port].flip();
    Q_EMIT inputEdited(input);
}

void DifferencePane::typeValue(std::size_t bus, const QString& text) {
    const std::vector<std::size_t>& ports = m_inputBuses[bus].ports;
    const std::optional<std::vector<bool>> bits = parseBusValue(text.toStdString(), ports.size(), radix());
    if (!bits) {
        Q_EMIT notice(QString("“%1” is no %2 number that fits in %3, so %4 keeps its value.")
                          .arg(shortened(text), m_radix->currentText().toLower(), counted(ports.size(), "bit"),
                               fromUtf8(m_inputBuses[bus].name)));
        return;
    }
    Input input = m_state.input;
    for (std::size_t bit = 0; bit < ports.size(); ++bit) {
        input[ports[bit]] = (*bits)[bit];
    }
    Q_EMIT inputEdited(input);
}

void DifferencePane::pickOutputBus(std::size_t entry) {
    std::vector<std::size_t> outputs;
    for (const BoardBit& bit : m_outputs->entries()[entry].bits) {
        if (bit.look == BoardBit::Look::Differs) {
            outputs.push_back(bit.port);
        }
    }
    Q_EMIT outputsPicked(outputs);
}

void DifferencePane::copyValues() {
    QString text;
    for (std::size_t input = 0; input < m_state.input.size(); ++input) {
        text += fromUtf8(m_pair->inputs[input].name) + (m_state.input[input] ? " = 1\n" : " = 0\n");
    }
    QGuiApplication::clipboard()->setText(text);
    Q_EMIT notice("Copied the values of " + counted(m_state.input.size(), "input"));
}

} // namespace cutscope

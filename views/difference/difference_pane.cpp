#include "views/difference/difference_pane.h"

#include "views/difference/board_entries.h"
#include "views/difference/counterexample_table.h"
#include "views/difference/difference_wording.h"
#include "views/difference/suspect_list.h"
#include "views/drawing/ink.h"
#include "views/models/selection.h"
#include "views/models/wording.h"

#include "views/difference/bus_board.h"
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

namespace {
// As wide as its text and no wider, also when the font changes.
class SnugButton : public QPushButton {
public:
    SnugButton(const QString& name, const QString& text, const QString& tip) : QPushButton(text) {
        setObjectName(name);
        setToolTip(tip);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override {
        const int line = fontMetrics().height();
        return {fontMetrics().horizontalAdvance(text()) + (menu() != nullptr ? 2 * line : line + 2), line + 9};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }
};

QLabel* boldLine(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont bold; // of which only the weight is set, so that the size follows the window's
    bold.setBold(true);
    label->setFont(bold);
    label->setWordWrap(false);
    return label;
}

QLabel* sentenceLabel(const QString& name, QPalette::ColorRole role = QPalette::WindowText) {
    QLabel* label = plainLabel({}, role);
    label->setObjectName(name);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

void addSectionHeading(QBoxLayout& column, const QString& title, std::initializer_list<QWidget*> controls = {}) {
    column.addSpacing(column.isEmpty() ? 0 : 7);
    auto* row = new QHBoxLayout;
    row->addWidget(boldLine(title), 1);
    for (QWidget* control : controls) {
        row->addWidget(control);
    }
    column.addLayout(row);
}
} // namespace

QWidget* DifferencePane::makeHeader() {
    m_title = boldLine({});
    m_title->setObjectName("difference_title");
    followFont(*this, *m_title, 1.25, true);
    m_summary = sentenceLabel("difference_summary");
    m_summary->setAlignment(Qt::AlignTop);
    m_previous = new SnugButton("difference_previous", "‹", "The counterexample before");
    m_next = new SnugButton("difference_next", "›", "The next counterexample");
    m_previous->setAccessibleName(m_previous->toolTip());
    m_next->setAccessibleName(m_next->toolTip());
    m_another = new SnugButton("difference_another", "Another", {});
    m_back = new SnugButton("difference_back", "Undo Edits", "Go back to the counterexample");
    m_back->setDefault(true);
    connect(m_previous, &QPushButton::clicked, this, [this] { Q_EMIT counterexampleChosen(m_state.current - 1); });
    connect(m_next, &QPushButton::clicked, this, [this] { Q_EMIT counterexampleChosen(m_state.current + 1); });
    connect(m_back, &QPushButton::clicked, this, [this] { Q_EMIT counterexampleChosen(m_state.current); });
    connect(m_another, &QPushButton::clicked, this, &DifferencePane::anotherToggled);

    auto* row = new QHBoxLayout;
    row->addWidget(m_title, 1);
    for (QPushButton* button : {m_previous, m_next, m_another, m_back, makeExportButton()}) {
        row->addWidget(button);
    }
    auto* header = new QWidget;
    auto* column = new QVBoxLayout(header);
    column->setContentsMargins(14, 10, 12, 2);
    column->setSpacing(5);
    column->addLayout(row);
    column->addWidget(m_summary);
    return header;
}

QPushButton* DifferencePane::makeExportButton() {
    auto* button = new SnugButton("difference_export", "Export", "Copy this input, or write it to a file");
    auto* menu = new QMenu(button);
    const auto add = [&](const QString& text, DifferenceFormat format) {
        return menu->addAction(text, this, [this, format] { Q_EMIT exportRequested(format); });
    };
    menu->addAction("Copy Input Values", this, &DifferencePane::copyValues);
    menu->addSeparator();
    add("Web Page for a Colleague…", DifferenceFormat::Page);
    m_exportText = add("Text…", DifferenceFormat::Text);
    add("VCD Waveform…", DifferenceFormat::Vcd);
    add("Verilog Testbench…", DifferenceFormat::Testbench);
    button->setMenu(menu);
    return button;
}

QWidget* DifferencePane::makeBody() {
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(14, 2, 12, 10);
    column->setSpacing(3);
    addSuspects(*column);
    addPorts(*column);
    addCauses(*column);
    addSearches(*column);
    column->addStretch(1);
    QScrollArea* area = m_scroll;
    area->setWidget(body);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    body->setBackgroundRole(QPalette::Base);
    return area;
}

void DifferencePane::addPorts(QBoxLayout& column) {
    m_radix = new QComboBox;
    m_radix->setAccessibleName("Radix of buses");
    m_radix->addItem("Hex", static_cast<int>(Radix::Hexadecimal));
    m_radix->addItem("Decimal", static_cast<int>(Radix::Decimal));
    m_radix->addItem("Binary", static_cast<int>(Radix::Binary));
    m_inputs = new BusBoard(true);
    m_inputs->setObjectName("difference_inputs");
    m_inputs->setAccessibleName("Inputs");
    m_forcing = sentenceLabel("difference_forcing", QPalette::PlaceholderText);
    m_outputs = new BusBoard(false);
    m_outputs->setObjectName("difference_outputs");
    m_outputs->setAccessibleName("Outputs that differ");
    m_noOutputs = plainLabel("None.");
    m_compare = new SnugButton("difference_compare", "Compare", "Show what several counterexamples have in common");
    m_compare->setCheckable(true);
    m_table = new CounterexampleTable;
    addSectionHeading(column, "Inputs", {m_compare, m_radix});
    column.addWidget(m_table);
    connect(m_compare, &QPushButton::toggled, this, &DifferencePane::refresh);
    column.addWidget(m_inputs);
    column.addWidget(m_forcing);
    addSectionHeading(column, m_outputs->accessibleName());
    column.addWidget(m_outputs);
    column.addWidget(m_noOutputs);
    connect(m_radix, &QComboBox::currentIndexChanged, this, &DifferencePane::refresh);
    connect(m_inputs, &BusBoard::valueTyped, this, &DifferencePane::typeValue);
    connect(m_inputs, &BusBoard::bitClicked, this, &DifferencePane::flipInput);
    connect(m_outputs, &BusBoard::valueClicked, this, &DifferencePane::pickOutputBus);
    connect(m_outputs, &BusBoard::bitClicked, this, [this](std::size_t port) { Q_EMIT outputsPicked({port}); });
}

void DifferencePane::addSuspects(QBoxLayout& column) {
    m_suspectsRemark = sentenceLabel("difference_suspects", QPalette::PlaceholderText);
    m_suspects = new SuspectList;
    m_repair =
        new SnugButton("difference_repair", {}, "Change a few gates of N″, and prove the result equivalent to N′");
    m_saveRepair = new SnugButton("difference_save_repair", "Save the Repair…", "Write the repaired N″ to a file");
    m_repairOutcome = sentenceLabel("difference_repair_outcome");
    addSectionHeading(column, "Suspects", {m_repair, m_saveRepair});
    column.addWidget(m_repairOutcome);
    column.addWidget(m_suspects);
    column.addWidget(m_suspectsRemark);
    connect(m_suspects, &SuspectList::picked, this, &DifferencePane::suspectPicked);
    connect(m_repair, &QPushButton::clicked, this, &DifferencePane::repairToggled);
    connect(m_saveRepair, &QPushButton::clicked, this, [this] { Q_EMIT exportRequested(DifferenceFormat::Repair); });
}

void DifferencePane::addCauses(QBoxLayout& column) {
    m_showDivergence = new SnugButton("difference_show", "Show", "Go to this cut and these signals in the drawing");
    m_divergence = sentenceLabel("difference_divergence");
    addSectionHeading(column, "First divergence", {m_showDivergence});
    column.addWidget(m_divergence);
    connect(m_showDivergence, &QPushButton::clicked, this, &DifferencePane::divergencePicked);
}

void DifferencePane::addSearches(QBoxLayout& column) {
    m_alpha = new SnugButton("difference_alpha", {}, "Search for a difference under equal inputs");
    m_beta = new SnugButton("difference_beta", {}, "Search with the selected cut’s formula in place of equal inputs");
    m_alphaOutcome = sentenceLabel("difference_alpha_outcome", QPalette::PlaceholderText);
    m_betaOutcome = sentenceLabel("difference_beta_outcome", QPalette::PlaceholderText);
    addSectionHeading(column, "Search for the bug");
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(5);
    grid->setColumnStretch(1, 1);
    for (const bool isFromCut : {false, true}) {
        QPushButton* button = isFromCut ? m_beta : m_alpha;
        button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
        grid->addWidget(button, int{isFromCut}, 0, Qt::AlignTop);
        grid->addWidget(isFromCut ? m_betaOutcome : m_alphaOutcome, int{isFromCut}, 1);
        connect(button, &QPushButton::clicked, this, [this, isFromCut] { Q_EMIT searchToggled(isFromCut); });
    }
    column.addLayout(grid);
}

} // namespace cutscope

// How the Difference pane is put together.
#include "views/difference/bus_board.h"
#include "views/difference/counterexample_table.h"
#include "views/difference/difference_pane.h"
#include "views/difference/suspect_list.h"
#include "views/widgets/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFont>
#include <QFrame>
#include <QGridLayout>
#include <QMenu>
#include <QPalette>
#include <QVBoxLayout>

namespace cutscope {

namespace {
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
    m_reach = new SnugButton("difference_reach", "Can this state be reached?",
                             "Compare the circuits over time, and look for a run from the start");
    connect(m_reach, &QPushButton::clicked, this, &DifferencePane::runRequested);
    column->addWidget(m_reach);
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

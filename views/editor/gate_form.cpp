#include "views/editor/gate_form.h"

#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPalette>
#include <QToolButton>
#include <QVBoxLayout>
#include <utility>

namespace cutscope {

GateForm::GateForm()
    : m_name(netBox("edit_gate", "Gate or port")), m_type(new QComboBox), m_isOutput(new QCheckBox("Output")),
      m_addPin(namedButton("edit_add_pin", "Add Pin")),
      m_delete(namedButton("edit_delete", "Delete", "Delete this gate or port")), m_newName(new QLineEdit),
      m_note(plainLabel({}, QPalette::PlaceholderText)), m_pinGrid(new QGridLayout) {
    m_type->setObjectName("edit_type");
    m_type->setAccessibleName("Type");
    m_type->setMaxVisibleItems(static_cast<int>(sketchTypes().size()));
    std::ranges::for_each(sketchTypes(), [this](const SketchType& type) { m_type->addItem(fromUtf8(type.name)); });
    m_isOutput->setObjectName("edit_output");
    m_newName->setObjectName("edit_new_name");
    m_newName->setAccessibleName("Name of the new gate or input");
    m_newName->setPlaceholderText("New name");
    m_note->setObjectName("edit_note");
    m_pinGrid->setColumnStretch(2, 1);
    m_pinGrid->setVerticalSpacing(3);
    QPushButton* addGate = namedButton("edit_add_gate", "Add Gate");
    QPushButton* addInput = namedButton("edit_add_input", "Add Input");

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 6, 10, 6);
    column->setSpacing(4);
    column->addLayout(rowOf({m_newName, addGate, addInput}));
    column->addSpacing(4);
    QHBoxLayout* head = rowOf({m_name, new QLabel("="), m_type});
    head->setStretch(0, 1);
    column->addLayout(head);
    column->addLayout(rowOf({m_isOutput, nullptr, m_addPin, m_delete}));
    column->addLayout(m_pinGrid);
    column->addWidget(m_note);

    connect(m_name, &QComboBox::activated, this, [this](int row) {
        showGate(m_names[row]);
        Q_EMIT gatePicked();
    });
    connect(m_type, &QComboBox::activated, this,
            [this](int row) { change([row](SketchGate& gate) { gate.type = sketchTypes()[row].name; }); });
    connect(m_isOutput, &QCheckBox::clicked, this,
            [this](bool isOn) { change([isOn](SketchGate& gate) { gate.isOutput = isOn; }); });
    connect(m_addPin, &QPushButton::clicked, this,
            [this] { change([](SketchGate& gate) { gate.pins.emplace_back(); }); });
    connect(m_delete, &QPushButton::clicked, this, [this] {
        change([](SketchGate& gate) { gate = {gate.name, {}}; });
    });
    connect(addGate, &QPushButton::clicked, this, [this] { add(false); });
    connect(addInput, &QPushButton::clicked, this, [this] { add(true); });
}

QComboBox* GateForm::netBox(const QString& name, const QString& title) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    box->setModel(&m_nets);
    return box;
}

void GateForm::addPinRow() {
    const std::size_t pin = m_pins.size();
    const QString number = QString::number(pin + 1);
    const PinRow row{new QLabel, new QCheckBox("not"), netBox("edit_pin" + number, "The net on pin " + number),
                     new QToolButton};
    row.negated->setObjectName("edit_negate" + number);
    row.negated->setAccessibleName("Negate pin " + number);
    row.remove->setObjectName("edit_remove" + number);
    row.remove->setText("×");
    row.remove->setToolTip("Remove pin " + number);
    row.remove->setAccessibleName(row.remove->toolTip());
    row.remove->setAutoRaise(true);
    int column = 0;
    for (QWidget* part : std::initializer_list<QWidget*>{row.label, row.negated, row.source, row.remove}) {
        m_pinGrid->addWidget(part, static_cast<int>(pin), column++);
    }
    connect(row.negated, &QCheckBox::clicked, this,
            [this, pin](bool isOn) { change([=](SketchGate& gate) { gate.pins[pin].negated = isOn; }); });
    connect(row.source, &QComboBox::activated, this,
            [this, pin](int net) { change([&](SketchGate& gate) { gate.pins[pin].name = m_names[net]; }); });
    connect(row.remove, &QToolButton::clicked, this, [this, pin] {
        change([pin](SketchGate& gate) { gate.pins.erase(gate.pins.begin() + static_cast<std::ptrdiff_t>(pin)); });
    });
    m_pins.push_back(row);
}

void GateForm::change(const std::function<void(SketchGate&)>& alter) {
    SketchGate gate = m_gate;
    alter(gate);
    Q_EMIT gateEdited(gate);
}

void GateForm::add(bool isInput) {
    const auto missing =
        std::ranges::find_if(m_otherInputs, [this](const std::string& each) { return m_sketch->lineOf(each) == 0; });
    std::string name = m_newName->text().trimmed().toStdString();
    if (name.empty()) {
        name = isInput && missing != m_otherInputs.end() ? *missing : m_sketch->unusedName(isInput ? "i" : "g");
    }
    if (!Sketch::isName(name) || m_sketch->lineOf(name) != 0) {
        showText(m_note,
                 Sketch::isName(name) ? "That name is taken." : "A name has no space, and none of # ( ) , = \\");
        return;
    }
    m_newName->clear();
    m_gate = m_sketch->gate(name);
    change([isInput](SketchGate& gate) { gate.type = isInput ? "INPUT" : "AND"; });
}

void GateForm::display(std::shared_ptr<const Sketch> sketch, std::vector<std::string> otherInputs) {
    m_otherInputs = std::move(otherInputs);
    setEnabled(sketch != nullptr);
    // While a line is half typed the form stays as it was, so that the text below it does not move.
    if (!sketch || sketch == m_sketch) {
        return;
    }
    m_sketch = std::move(sketch);
    if (std::exchange(m_names, m_sketch->names()) != m_names) {
        QStringList names;
        std::ranges::transform(m_names, std::back_inserter(names),
                               [](const std::string& name) { return fromUtf8(name); });
        m_nets.setStringList(names);
    }
    const bool isGone = std::ranges::count(m_names, m_gate.name) == 0;
    m_gate = m_sketch->gate(!isGone ? m_gate.name : m_names.empty() ? std::string() : m_names.back());
    refresh();
}

void GateForm::showGate(const std::string& name) {
    if (std::ranges::count(m_names, name) > 0) {
        m_gate = m_sketch->gate(name);
        refresh();
    }
}

void GateForm::refresh() {
    constexpr std::size_t mostPinsShown = 8;
    const auto rowOfNet = [this](const std::string& name) {
        return static_cast<int>(std::ranges::find(m_names, name) - m_names.begin());
    };
    const auto type = std::ranges::find(sketchTypes(), m_gate.type, &SketchType::name);
    const SketchType limits = type != sketchTypes().end() ? *type : SketchType{{}, m_gate.pins.size(), 0};
    m_name->setCurrentIndex(rowOfNet(m_gate.name));
    m_type->setPlaceholderText(m_gate.type.empty() ? "none" : fromUtf8(m_gate.type).left(3));
    m_type->setCurrentIndex(type != sketchTypes().end() ? static_cast<int>(type - sketchTypes().begin()) : -1);
    m_isOutput->setChecked(m_gate.isOutput);
    m_addPin->setEnabled(m_gate.pins.size() < limits.mostPins);
    for (QWidget* part : std::initializer_list<QWidget*>{m_type, m_isOutput, m_delete}) {
        part->setEnabled(!m_names.empty());
    }
    while (m_pins.size() < std::min(m_gate.pins.size(), mostPinsShown)) {
        addPinRow();
    }
    for (std::size_t pin = 0; pin < m_pins.size(); ++pin) {
        const auto& [label, negated, source, remove] = m_pins[pin];
        for (QWidget* part : std::initializer_list<QWidget*>{label, negated, source, remove}) {
            part->setVisible(pin < m_gate.pins.size());
        }
        if (pin < m_gate.pins.size()) {
            constexpr std::array muxPins{"Select", "If 1", "If 0"};
            const bool dangles = m_sketch->lineOf(m_gate.pins[pin].name) == 0;
            label->setText((dangles ? "⚠ " : "") + (m_gate.type == "MUX" && pin < muxPins.size()
                                                        ? muxPins[pin]
                                                        : QString("Pin %1").arg(pin + 1)));
            negated->setChecked(m_gate.pins[pin].negated);
            source->setCurrentIndex(rowOfNet(m_gate.pins[pin].name));
            remove->setEnabled(m_gate.pins.size() > limits.fewestPins);
        }
    }
    const bool isDrawn = m_names.empty() || m_gate.type == "INPUT" || m_sketch->isRead(m_gate.name);
    showText(m_note, m_gate.pins.size() > mostPinsShown ? "Its other pins are in the text below."
                     : isDrawn                          ? ""
                               : "It is drawn once it is an output, or another gate reads it.");
}

} // namespace cutscope

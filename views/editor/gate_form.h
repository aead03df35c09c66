#pragma once

#include "engine/formats/sketch.h"

#include <QStringListModel>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QToolButton;

namespace cutscope {

// One gate or port of a sketch: its type, its pins and whether it is an output; and the way to add another.
class GateForm : public QWidget {
    Q_OBJECT

public:
    GateForm();

    // `otherInputs` are the other circuit's, whose names a new input should have.
    void display(std::shared_ptr<const Sketch> sketch, std::vector<std::string> otherInputs);
    // A name that the sketch lacks is ignored.
    void showGate(const std::string& name);
    const std::string& gateName() const { return m_gate.name; }

Q_SIGNALS:
    void gatePicked();
    void gateEdited(const cutscope::SketchGate& gate);

private:
    struct PinRow {
        QLabel* label;
        QCheckBox* negated;
        QComboBox* source;
        QToolButton* remove;
    };

    QComboBox* netBox(const QString& name, const QString& title);
    void addPinRow();
    void add(bool isInput);
    void change(const std::function<void(SketchGate&)>& alter);
    void refresh();

    std::shared_ptr<const Sketch> m_sketch;
    std::vector<std::string> m_otherInputs;
    std::vector<std::string> m_names;
    SketchGate m_gate;
    QStringListModel m_nets;
    QComboBox* m_name;
    QComboBox* m_type;
    QCheckBox* m_isOutput;
    QPushButton* m_addPin;
    QPushButton* m_delete;
    QLineEdit* m_newName;
    QLabel* m_note;
    QGridLayout* m_pinGrid;
    std::vector<PinRow> m_pins;
};

} // namespace cutscope

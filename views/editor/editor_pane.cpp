#include "views/editor/editor_pane.h"

#include "engine/formats/read_circuit.h"
#include "views/drawing/ink.h"
#include "views/drawing/theme.h"
#include "views/editor/gate_form.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"
#include "views/widgets/text_editor.h"

#include <QKeyEvent>
#include <QKeySequence>
#include <QPalette>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTabBar>
#include <QTextBlock>
#include <QTextCursor>
#include <QToolButton>
#include <QVBoxLayout>
#include <utility>

namespace cutscope {

EditorPane::EditorPane()
    : m_sides(new QTabBar), m_form(new GateForm),
      m_text(
          new TextEditor(R"(\b[A-Z]{2,6}(?=\s*\()|^\s*\.\w+|\b(module|endmodule|input|output|wire|assign)\b)", "#|//")),
      m_fault(plainLabel()), m_remark(plainLabel({}, QPalette::PlaceholderText)) {
    setObjectName("editor");
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    m_text->setObjectName("edit_text");
    m_text->setAccessibleName("The circuit as text");
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_text->setUndoRedoEnabled(false);
    m_text->installEventFilter(this);
    m_fault->setObjectName("edit_fault");
    m_fault->setAutoFillBackground(true);
    m_fault->setBackgroundRole(QPalette::Window);
    m_fault->setMargin(8);
    m_remark->setMargin(8);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(makeHeading());
    column->addWidget(m_form);
    column->addWidget(m_remark);
    column->addWidget(m_text, 1);
    column->addWidget(m_fault);

    connect(m_sides, &QTabBar::currentChanged, this, &EditorPane::refresh);
    connect(m_form, &GateForm::gateEdited, this, [this](const SketchGate& gate) { Q_EMIT gateEdited(side(), gate); });
    connect(m_form, &GateForm::gatePicked, this, [this] { Q_EMIT gatePicked(side(), m_form->gateName()); });
    connect(m_text, &QPlainTextEdit::textChanged, this, [this] {
        const QScopedValueRollback typing(m_isTyping, true);
        Q_EMIT typed(side(), m_text->toPlainText().toStdString());
    });
}

QLayout* EditorPane::makeHeading() {
    m_sides->setObjectName("edit_sides");
    m_sides->setAccessibleName("The circuit to edit");
    m_sides->setDrawBase(false);
    m_sides->setUsesScrollButtons(false);
    m_sides->addTab("N′");
    m_sides->addTab("N″");
    m_sides->setCurrentIndex(1);
    QHBoxLayout* row = rowOf({m_sides, nullptr});
    row->setContentsMargins(4, 2, 4, 0);
    row->setSpacing(2);
    const auto add = [&](const QString& name, const QString& text, const QString& tip, const QKeySequence& key,
                         void (EditorPane::*signal)()) {
        QAction* action = addAction(text, key, this, signal);
        action->setToolTip(tip);
        auto* button = new QToolButton;
        button->setObjectName("edit_" + name);
        button->setDefaultAction(action);
        button->setAccessibleName(tip);
        button->setAutoRaise(true);
        row->addWidget(button);
        return action;
    };
    m_undo = add("undo", "Undo", "Take the last edit back (Ctrl+Z)", QKeySequence::Undo, &EditorPane::undoRequested);
    m_redo =
        add("redo", "Redo", "Make it again (Ctrl+Shift+Z)", QKeySequence("Ctrl+Shift+Z"), &EditorPane::redoRequested);
    add("export", "Export", "Write this circuit to a file", {}, &EditorPane::exportRequested);
    add("close", "×", "Close the editor, and keep the edits", {}, &EditorPane::closeRequested);
    return row;
}

// The form and the text have one history, so the text leaves those keys to the pane.
bool EditorPane::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    return key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
}

Side EditorPane::side() const {
    return bothSides[m_sides->currentIndex()];
}

void EditorPane::display(const EditState& state) {
    m_state = state;
    refresh();
}

void EditorPane::showGate(Side side, const std::string& name) {
    m_sides->setCurrentIndex(static_cast<int>(indexOf(side)));
    m_form->showGate(name);
    const EditedCircuit& circuit = m_state.circuits[indexOf(side)];
    if (const LineNumber line = circuit.sketch ? circuit.sketch->lineOf(name) : 0; line != 0 && !m_text->hasFocus()) {
        if (const QTextBlock block = m_text->document()->findBlockByNumber(static_cast<int>(line) - 1);
            block.text().contains(fromUtf8(name))) {
            m_text->setTextCursor(QTextCursor(block));
        }
    }
}

void EditorPane::refresh() {
    const EditedCircuit& circuit = m_state.circuits[indexOf(side())];
    const std::shared_ptr<const Sketch>& other = m_state.circuits[indexOf(opposite(side()))].sketch;
    std::vector<std::string> otherInputs = other ? other->names() : std::vector<std::string>();
    std::erase_if(otherInputs, [&](const std::string& name) { return other->gate(name).type != "INPUT"; });
    m_form->display(circuit.sketch, std::move(otherInputs));
    m_undo->setEnabled(m_state.canUndo);
    m_redo->setEnabled(m_state.canRedo);
    m_text->setReadOnly(!circuit.whyNotTyped.isEmpty());
    if (std::exchange(m_shownText, circuit.text) != circuit.text && !m_isTyping) {
        std::string converted;
        const int scroll = m_text->verticalScrollBar()->value();
        m_text->load(circuit.text && circuit.whyNotTyped.isEmpty()
                         ? fromUtf8(withoutByteOrderMark(*circuit.text, converted))
                         : QString());
        m_text->verticalScrollBar()->setValue(scroll);
    }
    if (!m_state.isBusy) {
        const bool isTextOnly = !circuit.sketch && !m_state.fault && circuit.text;
        m_form->setHidden(isTextOnly);
        showText(m_remark, !circuit.whyNotTyped.isEmpty() ? circuit.whyNotTyped
                           : isTextOnly ? "This circuit has more than gates, so it is edited as text only."
                                        : "");
        showFault();
    }
}

void EditorPane::showFault() {
    const std::optional<EditFault>& fault = m_state.fault;
    const Theme theme = Theme::of(palette());
    QPalette wash;
    wash.setColor(QPalette::Window, blend(theme.paper, theme.different, 0.13));
    m_fault->setPalette(wash);
    showText(m_fault, fault ? (fault->side == side()       ? ""
                               : fault->side == Side::Left ? "In N′: "
                                                           : "In N″: ") +
                                  printable(fault->message)
                            : QString());
    m_text->markLine(fault && fault->side == side() ? static_cast<int>(fault->line) : 0);
}

} // namespace cutscope

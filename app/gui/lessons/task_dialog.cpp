#include "app/gui/lessons/task_dialog.h"

#include "views/models/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QUuid>

namespace cutscope {

namespace {

QString choicesText(const std::vector<TaskChoice>& choices) {
    QStringList lines;
    for (const auto& [text, isRight, remark] : choices) {
        lines << fromUtf8((isRight ? "* " : "") + text + (remark.empty() ? "" : " // " + remark));
    }
    return lines.join('\n');
}

std::vector<TaskChoice> typedChoices(const QString& typed) {
    std::vector<TaskChoice> choices;
    for (const QString& line : typed.split('\n')) {
        const QString head = line.section("//", 0, 0).trimmed();
        if (const QString text = head.mid(head.startsWith('*') ? 1 : 0).trimmed(); !text.isEmpty()) {
            choices.push_back(
                {text.toStdString(), head.startsWith('*'), line.section("//", 1).trimmed().toStdString()});
        }
    }
    return choices;
}

} // namespace

TaskDialog::TaskDialog(Bookmarks& bookmarks, QWidget* parent)
    : FormDialog("Task",
                 "The caption asks the question. The task is about what the bookmark shows: its circuits and cut, or "
                 "its problem and step.",
                 "&Set the Task", parent),
      m_earlier(bookmarks.currentBookmark()->task.value_or(
          Task{QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString()})),
      m_kind(new QComboBox), m_choices(new QPlainTextEdit(choicesText(m_earlier.choices))),
      m_given(new QLineEdit(fromUtf8(m_earlier.given))), m_mostGates(new QSpinBox),
      m_hint(new QLineEdit(fromUtf8(m_earlier.hint))),
      m_closesPanes(new QCheckBox("&Close the panes until the student asks for hints")) {
    const Bookmark& bookmark = *bookmarks.currentBookmark();
    for (const auto& [kind, name, description] : taskKindChoices) {
        if (kind == TaskKind::Choice || (isAboutAPair(kind) ? std::holds_alternative<PairView>(bookmark.view)
                                                            : std::holds_alternative<ProblemView>(bookmark.view))) {
            m_kind->addItem(description, static_cast<int>(kind));
        }
    }
    m_kind->addItem("No task");
    m_kind->setCurrentIndex(std::max(0, m_kind->findData(static_cast<int>(m_earlier.kind))));
    m_kind->setObjectName("task_kind");
    m_choices->setObjectName("task_choices");
    m_choices->setTabChangesFocus(true);
    m_choices->setPlaceholderText(
        "One answer a line. Start a right one with *, and put a remark for whoever chooses it after //");
    m_given->setPlaceholderText("The cut’s own, unless you type one");
    m_mostGates->setRange(1, 999);
    m_mostGates->setValue(static_cast<int>(m_earlier.mostGates));
    m_closesPanes->setChecked(m_earlier.closesPanes);
    form()->addRow("&Kind", m_kind);
    form()->addRow("&Answers", m_choices);
    form()->addRow("&Formula", m_given);
    form()->addRow("&Gates that may change", m_mostGates);
    form()->addRow("&Hint", m_hint);
    form()->addRow(m_closesPanes);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &TaskDialog::showFields);
    connect(this, &QDialog::accepted, &bookmarks, [this, &bookmarks] { bookmarks.setTask(task()); });
    showFields();
}

std::optional<Task> TaskDialog::task() const {
    if (!m_kind->currentData().isValid()) {
        return std::nullopt;
    }
    const auto kind = static_cast<TaskKind>(m_kind->currentData().toInt());
    return Task{m_earlier.id,
                kind,
                m_hint->text().toStdString(),
                m_closesPanes->isChecked(),
                typedChoices(kind == TaskKind::Choice ? m_choices->toPlainText() : QString()),
                kind == TaskKind::Witness ? m_given->text().trimmed().toStdString() : "",
                kind == TaskKind::Mend ? static_cast<std::size_t>(m_mostGates->value()) : 1};
}

void TaskDialog::showFields() {
    const std::optional<Task> chosen = task();
    form()->setRowVisible(m_choices, chosen && chosen->kind == TaskKind::Choice);
    form()->setRowVisible(m_given, chosen && chosen->kind == TaskKind::Witness);
    form()->setRowVisible(m_mostGates, chosen && chosen->kind == TaskKind::Mend);
    form()->setRowVisible(m_hint, chosen.has_value());
    form()->setRowVisible(m_closesPanes, chosen.has_value());
    layout()->activate();
    resize(width(), sizeHint().height());
}

} // namespace cutscope

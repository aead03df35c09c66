#include "app/gui/lessons/task_bar.h"

#include "engine/exercise/marking.h"
#include "engine/support/text.h"
#include "views/drawing/ink.h"
#include "views/models/wording.h"
#include "views/widgets/banner.h"
#include "views/widgets/labels.h"

#include <QButtonGroup>
#include <QGridLayout>
#include <QLineEdit>
#include <QRadioButton>
#include <QVBoxLayout>

namespace cutscope {

TaskBar::TaskBar(TaskController& tasks, Stage& stage)
    : m_tasks(tasks), m_stage(stage), m_answer(new QLineEdit), m_options(new QWidget), m_group(new QButtonGroup(this)),
      m_mend(plainLabel()), m_check(namedButton("task_check", "Check", "Have the answer marked (Enter)")),
      m_hints(namedButton("task_hints", "Hints",
                          "Open the panes that this task has closed. That is noted with the answer.")),
      m_mark(plainLabel()), m_hint(plainLabel()) {
    setObjectName("task_bar");
    m_answer->setObjectName("task_answer");
    m_answer->setAccessibleName("Your answer");
    m_answer->setPlaceholderText("Your answer");
    m_mark->setObjectName("task_mark");
    m_mark->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_hint->setObjectName("task_hint");
    (new QGridLayout(m_options))->setContentsMargins({});
    static_cast<QGridLayout*>(m_options->layout())->setHorizontalSpacing(14);
    static_cast<QGridLayout*>(m_options->layout())->setVerticalSpacing(2);
    m_options->layout()->setAlignment(Qt::AlignLeft);
    // Two single primes and a double one look alike in a proportional font.
    m_answer->setFont(fixedFont());

    QHBoxLayout* row = rowOf({m_answer, m_options, m_mend, m_check, m_hints});
    for (int part = 0; part < row->count(); ++part) {
        row->setStretch(part, part < 3 ? 1 : 0);
        row->itemAt(part)->setAlignment(part < 3 ? Qt::Alignment() : Qt::AlignTop);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(18, 6, 18, 6);
    column->setSpacing(3);
    column->addLayout(row);
    column->addWidget(m_mark);
    column->addWidget(m_hint);

    connect(m_answer, &QLineEdit::textEdited, this,
            [this](const QString& text) { m_tasks.setAnswer(text.toStdString()); });
    connect(m_group, &QButtonGroup::idClicked, this,
            [this](int option) { m_tasks.setAnswer(optionsOf(m_tasks.task().value())[option]); });
    connect(m_check, &QPushButton::clicked, &tasks, &TaskController::check);
    connect(m_hints, &QPushButton::clicked, &tasks, &TaskController::showHints);
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter}) {
        addAction(QString(), key, m_check, &QPushButton::click)->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    }
    connect(&tasks, &TaskController::posed, this, &TaskBar::pose);
    connect(&tasks, &TaskController::changed, this, &TaskBar::refresh);
    connect(&stage, &Stage::restored, this, &TaskBar::prepareStage);
    hide();
}

void TaskBar::pose() {
    const std::optional<Task> task = m_tasks.task();
    const std::vector<std::string> options = task ? optionsOf(*task) : std::vector<std::string>();
    const bool isMend = task && task->kind == TaskKind::Mend;
    showOptions(options);
    m_answer->setText(isMend ? QString() : fromUtf8(m_tasks.answer().text));
    m_answer->setVisible(options.empty() && !isMend);
    showText(m_mend,
             isMend ? "Your answer is N″ as you edit it. At most " + counted(task->mostGates, "gate") + " may change."
                    : QString());
    setVisible(task.has_value());
    if (!m_stage.isRestoring()) {
        prepareStage();
    }
}

// Short answers stand in a row, and long ones below each other.
void TaskBar::showOptions(const std::vector<std::string>& options) {
    constexpr std::size_t longestInARow = 24;
    qDeleteAll(m_group->buttons());
    const bool isRow =
        std::ranges::all_of(options, [](const std::string& each) { return each.size() <= longestInARow; });
    auto* grid = static_cast<QGridLayout*>(m_options->layout());
    for (int option = 0; option < std::ssize(options); ++option) {
        auto* button = new QRadioButton(printable(fromUtf8(options[option])).replace('&', "&&"));
        button->setObjectName(QString("task_option%1").arg(option + 1));
        button->setChecked(options[option] == m_tasks.answer().text);
        button->setMinimumWidth(1);
        button->setToolTip(isRow ? QString() : literalTip(fromUtf8(options[option])));
        m_group->addButton(button, option);
        grid->addWidget(button, isRow ? 0 : option, isRow ? option : 0);
    }
    m_options->setVisible(!options.empty());
}

void TaskBar::prepareStage() {
    if (const std::optional<Task> task = m_tasks.task(); task && task->kind == TaskKind::Mend) {
        m_stage.editing().toggle().setChecked(true);
        m_stage.editing().pane().showGate(Side::Right, {});
    } else if (m_answer->isVisible()) {
        m_answer->setFocus();
    }
    refresh();
}

QString TaskBar::remark() const {
    constexpr std::array openings{"✓ Right. ", "✗ Not yet. ", "✗ ", "", "? "};
    const std::optional<Mark>& mark = m_tasks.mark();
    return !m_tasks.fault().isEmpty() ? "⚠ This task cannot be marked: " + m_tasks.fault()
           : mark                     ? openings[mark->outcome] + printable(fromUtf8(printable(mark->message, 600)))
           : m_tasks.isBusy() && !m_tasks.answer().text.empty() ? "Marking…"
                                                                : fromUtf8(answerAdvice(m_tasks.task().value().kind));
}

void TaskBar::refresh() {
    const std::optional<Task> task = m_tasks.task();
    const std::optional<Mark>& mark = m_tasks.mark();
    m_stage.conceal(m_tasks.isRevealed() ? std::nullopt : task);
    std::optional<DrawingOverlay> overlay;
    const std::shared_ptr<const CircuitPair>& pair = m_stage.workspace().snapshot().pair;
    const bool showsInputs =
        task && mark && mark->inputs && (mark->outcome != Mark::Right || task->kind == TaskKind::Witness);
    if (showsInputs && pair && !m_stage.isRestoring() && mark->inputs->left.size() == pair->inputs.size()) {
        const std::vector<bool> values = valuesUnder(*pair, *mark->inputs);
        overlay.emplace().values.assign(values.begin(), values.end());
    }
    m_stage.workspace().setAnswerOverlay(overlay);
    if (task) {
        m_mark->setText(remark());
        m_mark->setForegroundRole(mark || !m_tasks.fault().isEmpty() ? QPalette::WindowText
                                                                     : QPalette::PlaceholderText);
        m_check->setEnabled(!trimmed(m_tasks.answer().text).empty());
        m_hints->setEnabled(!m_tasks.showsHints() && (task->closesPanes || !task->hint.empty()));
        showText(m_hint, m_tasks.showsHints() && !task->hint.empty() ? "Hint: " + fromUtf8(task->hint) : QString());
        update();
    }
}

void TaskBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const std::optional<Mark>& mark = m_tasks.mark();
    paintBand(painter, rect(), Theme::of(palette()),
              !mark                          ? &Theme::left
              : mark->outcome == Mark::Right ? &Theme::exact
                                             : &Theme::different);
}

} // namespace cutscope

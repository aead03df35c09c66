#include "app/gui/lessons/bookmark_editor.h"

#include "app/gui/lessons/task_dialog.h"
#include "views/widgets/banner.h"
#include "views/widgets/labels.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>

namespace cutscope {

BookmarkEditor::BookmarkEditor(Bookmarks& bookmarks, const TaskController& tasks)
    : m_bookmarks(bookmarks), m_tasks(tasks), m_title(new QLineEdit), m_list(new QListWidget),
      m_caption(new QPlainTextEdit), m_missing(plainLabel()) {
    m_title->setObjectName("bookmark_title");
    m_title->setAccessibleName("Title");
    m_title->setPlaceholderText("The lesson’s title");
    m_list->setObjectName("bookmark_list");
    m_list->setAccessibleName("Bookmarks");
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_caption->setObjectName("bookmark_caption");
    m_caption->setAccessibleName("Caption");
    m_caption->setTabChangesFocus(true);
    m_missing->setObjectName("bookmark_fault");
    for (QWidget* field : std::array<QWidget*, 2>{m_list, m_caption}) {
        field->setFixedHeight(fontMetrics().lineSpacing() * 5 + 10);
    }
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(18, 8, 18, 9);
    grid->addWidget(m_title, 0, 0);
    grid->addLayout(makeButtons(), 0, 1);
    grid->addWidget(m_list, 1, 0);
    grid->addWidget(m_caption, 1, 1);
    grid->addWidget(m_missing, 2, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 2);

    connect(m_title, &QLineEdit::textEdited, &bookmarks, &Bookmarks::setTitle);
    connect(m_caption, &QPlainTextEdit::textChanged, this,
            [this] { m_bookmarks.setCaption(m_caption->toPlainText()); });
    connect(m_list, &QListWidget::currentRowChanged, &bookmarks, &Bookmarks::goTo, Qt::QueuedConnection);
    connect(m_list, &QListWidget::activated, this, [this](const QModelIndex& row) { m_bookmarks.goTo(row.row()); });
    connect(&bookmarks, &Bookmarks::changed, this, &BookmarkEditor::refresh);
    connect(&tasks, &TaskController::changed, this, &BookmarkEditor::refresh);
    connect(&bookmarks, &Bookmarks::added, m_caption, qOverload<>(&QWidget::setFocus));
    hide();
}

QLayout* BookmarkEditor::makeButtons() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& name, const QString& text, const QString& tip, std::function<void()> act) {
        auto* button = new QPushButton(text);
        button->setObjectName("bookmark_" + name);
        button->setToolTip(tip);
        connect(button, &QPushButton::clicked, this, std::move(act));
        row->addWidget(button);
        return button;
    };
    add("add", "Add This View", "A new bookmark after the selected one (Ctrl+B)", [this] { m_bookmarks.add(); });
    m_buttonsForCurrent = {
        add("update", "Update", "Let the selected bookmark show this view", [this] { m_bookmarks.updateCurrent(); }),
        add("task", "Task…", "Let the selected bookmark ask something that is marked",
            [this] { (new TaskDialog(m_bookmarks, window()))->open(); }),
        add("up", "Move Up", "One place earlier", [this] { m_bookmarks.moveCurrent(-1); }),
        add("down", "Move Down", "One place later", [this] { m_bookmarks.moveCurrent(1); }),
        add("delete", "Delete", "Delete the selected bookmark", [this] { m_bookmarks.removeCurrent(); })};
    row->addStretch();
    add("done", "Done", "See it as a student will", [this] { m_bookmarks.setMode(Bookmarks::Mode::Reading); });
    return row;
}

void BookmarkEditor::refresh() {
    const QSignalBlocker quietList(m_list);
    const QSignalBlocker quietCaption(m_caption);
    const int current = m_bookmarks.current();
    while (m_list->count() > m_bookmarks.count()) {
        delete m_list->takeItem(m_list->count() - 1);
    }
    for (int row = 0; row < m_bookmarks.count(); ++row) {
        const QString caption = m_bookmarks.all()[row].caption.simplified();
        QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        item->setText(QString::number(row + 1) + (m_bookmarks.all()[row].task ? ".  Task: " : ".  ") +
                      (caption.isEmpty() ? "(no caption yet)" : caption));
    }
    m_list->setCurrentRow(current);
    if (m_title->text() != m_bookmarks.title()) {
        m_title->setText(m_bookmarks.title());
    }
    if (const QString caption = current < 0 ? QString() : m_bookmarks.all()[current].caption;
        caption != m_caption->toPlainText()) {
        m_caption->setPlainText(caption);
    }
    m_caption->setEnabled(current >= 0);
    m_caption->setPlaceholderText(current < 0 ? "Set up a view below, then press Add This View."
                                              : "The caption: what should the reader see in this view?");
    for (QPushButton* button : m_buttonsForCurrent) {
        button->setEnabled(current >= 0);
    }
    const QString fault =
        m_tasks.fault().isEmpty() ? m_bookmarks.missing() : "This task cannot be marked: " + m_tasks.fault();
    showText(m_missing, fault.isEmpty() ? fault : "⚠ " + fault);
    setVisible(m_bookmarks.mode() == Bookmarks::Mode::Editing);
}

void BookmarkEditor::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintBand(painter, rect(), Theme::of(palette()), &Theme::relation);
}

} // namespace cutscope

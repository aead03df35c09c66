#pragma once

#include "app/session/bookmarks.h"
#include "app/session/task_controller.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QPushButton;

namespace cutscope {

// Takes the lesson bar's place while a lesson is written: the title, the list of bookmarks, and the current caption.
class BookmarkEditor : public QWidget {
public:
    BookmarkEditor(Bookmarks& bookmarks, const TaskController& tasks);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLayout* makeButtons();
    void refresh();

    Bookmarks& m_bookmarks;
    const TaskController& m_tasks;
    QLineEdit* m_title;
    QListWidget* m_list;
    QPlainTextEdit* m_caption;
    QLabel* m_missing;
    QList<QPushButton*> m_buttonsForCurrent;
};

} // namespace cutscope

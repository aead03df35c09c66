#pragma once

#include "app/gui/pages/stage.h"
#include "app/session/work_files.h"

class QLabel;
class QPushButton;
class QScrollArea;

namespace cutscope {

// The current bookmark's caption, and the way on, back and out. It is as high as the longest caption needs, so that
// nothing below it moves from one bookmark to the next.
class LessonBar : public QWidget {
public:
    LessonBar(Bookmarks& bookmarks, WorkFiles& files, Stage& stage);

    // To the next bookmark or, after the last, the next built-in lesson.
    void goOn();
    void setPresenting(bool presenting);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makeHeader();
    std::optional<int> nextLesson() const;
    void refresh();
    void showButtons();
    void fitCaptions();

    Bookmarks& m_bookmarks;
    WorkFiles& m_files;
    Stage& m_stage;
    QLabel* m_title;
    QLabel* m_place;
    QLabel* m_caption;
    QLabel* m_missing;
    QScrollArea* m_scroll;
    QPushButton* m_previous;
    QPushButton* m_next;
    QPushButton* m_edit;
    QPushButton* m_leave;
    bool m_isPresenting = false;
    QTimer m_patience; // so that a short wait is not announced
};

} // namespace cutscope

#pragma once

#include "app/gui/lessons/lesson_bar.h"

class QMainWindow;

namespace cutscope {

// Full screen and large type, with no menus. Page Up and Page Down, which a presenter's remote sends, go through the
// bookmarks, else the steps, else the cuts, whichever widget has the focus.
class Presentation : public QObject {
public:
    Presentation(QMainWindow& window, Stage& stage, Bookmarks& bookmarks, LessonBar& bar);

    bool isOn() const { return m_isOn; }
    void setOn(bool isOn);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void turnPage(int by);

    QMainWindow& m_window;
    Stage& m_stage;
    Bookmarks& m_bookmarks;
    LessonBar& m_bar;
    bool m_isOn = false;
    QByteArray m_panes; // as they were before
};

} // namespace cutscope

#pragma once

#include "app/gui/lessons/lesson_bar.h"

namespace cutscope {

// Full screen and large type, with no menus. Page Up and Page Down, which a presenter's remote sends, go through the
// bookmarks, else the steps, else the cuts, whichever widget has the focus.
class Presentation : public QObject {
    Q_OBJECT

public:
    Presentation(QWidget& window, Stage& stage, Bookmarks& bookmarks, LessonBar& bar);

    bool isOn() const { return m_isOn; }
    void setOn(bool isOn);

Q_SIGNALS:
    void switched(bool isOn);
    // By 1 or -1.
    void cutTurned(int by);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void turnPage(int by);

    QWidget& m_window;
    Stage& m_stage;
    Bookmarks& m_bookmarks;
    LessonBar& m_bar;
    bool m_isOn = false;
};

} // namespace cutscope

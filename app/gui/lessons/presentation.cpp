#include "app/gui/lessons/presentation.h"

#include <QApplication>
#include <QKeyEvent>

namespace cutscope {

Presentation::Presentation(QWidget& window, Stage& stage, Bookmarks& bookmarks, LessonBar& bar)
    : m_window(window), m_stage(stage), m_bookmarks(bookmarks), m_bar(bar) {}

void Presentation::setOn(bool isOn) {
    if (std::exchange(m_isOn, isOn) == isOn) {
        return;
    }
    Q_EMIT switched(isOn);
    m_window.setWindowState(m_window.windowState().setFlag(Qt::WindowFullScreen, isOn));
    m_stage.setPresenting(isOn);
    m_bar.setPresenting(isOn);
    if (!isOn) {
        QApplication::instance()->removeEventFilter(this);
        return;
    }
    QApplication::instance()->installEventFilter(this);
    if (m_bookmarks.mode() == Bookmarks::Mode::Editing) {
        m_bookmarks.setMode(Bookmarks::Mode::Reading);
    }
    // Once the window has its new size.
    QTimer::singleShot(300, &m_stage,
                       [&stage = m_stage] { stage.showNotice("Page Down goes on, Page Up back. Esc leaves."); });
}

bool Presentation::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) {
        return false;
    }
    const auto* widget = qobject_cast<QWidget*>(watched);
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (widget == nullptr || widget->window() != &m_window ||
        (key != Qt::Key_PageUp && key != Qt::Key_PageDown && key != Qt::Key_Escape)) {
        return false;
    }
    event->accept();
    if (event->type() == QEvent::KeyPress && key == Qt::Key_Escape) {
        setOn(false);
    } else if (event->type() == QEvent::KeyPress) {
        turnPage(key == Qt::Key_PageDown ? 1 : -1);
    }
    return true;
}

void Presentation::turnPage(int by) {
    DerivationCursor& cursor = m_stage.cursor();
    if (m_bookmarks.mode() != Bookmarks::Mode::Hidden) {
        if (by > 0) {
            m_bar.goOn();
        } else {
            m_bookmarks.goTo(m_bookmarks.current() - 1);
        }
    } else if (const Derivation* derivation = cursor.derivation()) {
        cursor.goTo(std::clamp<std::int64_t>(std::int64_t{cursor.step()} + by, 0, derivation->lastStep()));
    } else {
        Q_EMIT cutTurned(by);
    }
}

} // namespace cutscope

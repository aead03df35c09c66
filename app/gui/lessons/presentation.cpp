#include "app/gui/lessons/presentation.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMainWindow>
#include <QMenuBar>
#include <QSplitter>
#include <QToolBar>

namespace cutscope {

Presentation::Presentation(QMainWindow& window, Stage& stage, Bookmarks& bookmarks, LessonBar& bar)
    : m_window(window), m_stage(stage), m_bookmarks(bookmarks), m_bar(bar) {}

void Presentation::setOn(bool isOn) {
    if (std::exchange(m_isOn, isOn) == isOn) {
        return;
    }
    m_window.menuBar()->setHidden(isOn);
    m_window.findChild<QToolBar*>(QString(), Qt::FindDirectChildrenOnly)->setHidden(isOn);
    m_window.setWindowState(m_window.windowState().setFlag(Qt::WindowFullScreen, isOn));
    m_stage.setPresenting(isOn);
    m_bar.setPresenting(isOn);
    if (!isOn) {
        QApplication::instance()->removeEventFilter(this);
        m_stage.workspace().restoreLayout(m_panes);
        return;
    }
    m_panes = m_stage.workspace().saveLayout();
    m_stage.workspace().findChild<QSplitter*>()->setSizes({1, m_stage.fontMetrics().height() * 24});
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
        m_window.findChild<QAction*>(by > 0 ? "later_cut" : "earlier_cut")->trigger();
    }
}

} // namespace cutscope

// Seeded clicks and keys on whatever is in sight. CUTSCOPE_MONKEY_ACTIONS and CUTSCOPE_MONKEY_SEED make a longer run.
#include "tests/app/gui/work_driver.h"
#include "views/models/mishap.h"

#include <random>

using namespace cutscope;

namespace {
class Monkey : public QObject {
public:
    explicit Monkey(unsigned seed) : m_random(seed) { qApp->installEventFilter(this); }

    void visit(int place) {
        const std::array files{":/samples/first_certificate.pqe", ":/samples/joined_sequents.pqe"};
        WorkFiles& work = m_user.window->files();
        if (place % 5 < 2) {
            m_user.window->documents().open(sampleDocument(place % 5 == 0 ? "gated3" : "buggy_adder"));
        } else if (place % 5 == 2) {
            work.open(files[below(files.size())]);
        } else if (place % 5 == 3) {
            const QList<QAction*> menus = m_user.window->menuBar()->actions();
            const QMenu* methods = (*std::ranges::find(menus, "Methods", &QAction::iconText))->menu();
            QList<QAction*> entries = methods->actions();
            entries.removeIf([](const QAction* each) { return each->isSeparator() || !each->isEnabled(); });
            entries[static_cast<qsizetype>(below(entries.size() - 1))]->trigger();
        } else {
            work.openLesson(static_cast<int>(below(8)));
        }
        dismissAll();
        QVERIFY(eventually([&] { return !work.isLoading() && !m_user.window->documents().isLoading(); }));
    }

    void act() {
        std::vector<QWidget*> inSight;
        for (QWidget* widget : m_user.window->findChildren<QWidget*>()) {
            const bool takesInput = widget->focusPolicy() != Qt::NoFocus || qobject_cast<QTabBar*>(widget) != nullptr ||
                                    qobject_cast<QAbstractButton*>(widget) != nullptr;
            if (takesInput && widget->isVisible() && widget->isEnabled() && !widget->size().isEmpty()) {
                inSight.push_back(widget);
            }
        }
        QWidget* target = inSight[below(inSight.size())];
        const auto kind = below(10);
        if (kind < 6) {
            const auto* area = qobject_cast<QAbstractScrollArea*>(target);
            target = area != nullptr ? area->viewport() : target;
            const QPoint point(static_cast<int>(below(target->width())), static_cast<int>(below(target->height())));
            kind == 0 ? QTest::mouseDClick(target, Qt::LeftButton, {}, point)
                      : QTest::mouseClick(target, Qt::LeftButton, {}, point);
        } else if (kind < 9) {
            constexpr std::array keys{
                Qt::Key_Left,   Qt::Key_Right, Qt::Key_Up,     Qt::Key_Down,      Qt::Key_Home,  Qt::Key_End,
                Qt::Key_Return, Qt::Key_Space, Qt::Key_Escape, Qt::Key_Backspace, Qt::Key_1,     Qt::Key_3,
                Qt::Key_A,      Qt::Key_B,     Qt::Key_C,      Qt::Key_F,         Qt::Key_Minus, Qt::Key_BracketRight,
                Qt::Key_F5,     Qt::Key_F6,    Qt::Key_F7,     Qt::Key_F8};
            target->setFocus();
            QTest::keyClick(target, keys[below(keys.size())]);
        } else {
            constexpr std::array keys{Qt::Key_T, Qt::Key_T, Qt::Key_Tab, Qt::Key_Z, Qt::Key_B, Qt::Key_PageDown};
            QTest::keyClick(target, keys[below(keys.size())], Qt::ControlModifier);
        }
        dismissAll();
        const SideTabs* tabs = m_user.window->workspace().tabs();
        QVERIFY(tabs->isTabVisible(tabs->currentIndex()));
        m_seen << (m_user.stage().showsPair()      ? tabs->currentName()
                   : m_user.stage().showsProblem() ? "problem"
                                                   : "method");
        QCOMPARE(m_mishaps, QStringList());
    }

    const QSet<QString>& seen() const { return m_seen; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        // A button's menu has an event loop of its own.
        if (auto* menu = qobject_cast<QMenu*>(watched); menu != nullptr && event->type() == QEvent::Show) {
            QTimer::singleShot(20, menu, &QMenu::close);
        }
        return false;
    }

private:
    std::size_t below(std::size_t end) { return m_random() % std::max<std::size_t>(end, 1); }

    // It lets work go when asked, and never names a file.
    void dismissAll() {
        QTest::qWait(1);
        while (QWidget* popup = QApplication::activePopupWidget()) {
            popup->close();
        }
        while (QDialog* dialog = WindowDriver::dialog()) {
            dialog->done(qobject_cast<QMessageBox*>(dialog) != nullptr ? static_cast<int>(QMessageBox::Discard) : 0);
            QTest::qWait(1);
        }
        m_user.window->activateWindow();
    }

    WorkDriver m_user;
    std::mt19937 m_random;
    QStringList m_mishaps;
    QSet<QString> m_seen;
};
} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noClickOrKeyBreaksTheWindow() {
        constexpr int actionsAVisit = 100;
        const int actions = std::max(1000, qEnvironmentVariableIntValue("CUTSCOPE_MONKEY_ACTIONS"));
        Monkey monkey(static_cast<unsigned>(qEnvironmentVariableIntValue("CUTSCOPE_MONKEY_SEED")));
        for (int action = 0; action < actions && !QTest::currentTestFailed(); ++action) {
            if (action % actionsAVisit == 0) {
                monkey.visit(action / actionsAVisit);
            }
            monkey.act();
        }
        QCOMPARE(monkey.seen(),
                 (QSet<QString>{"formula", "derivation", "cut", "difference", "outputs", "problem", "method"}));
    }
};

QTEST_MAIN(MonkeyTest)
#include "monkey_test.moc"

#include "tests/app/gui/work_driver.h"

using namespace cutscope;

namespace {
// By the formula of WCAG 2.
double contrast(const QColor& first, const QColor& second) {
    const auto luminance = [](const QColor& color) {
        const auto linear = [](double value) {
            return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF()) + 0.05;
    };
    return std::max(luminance(first), luminance(second)) / std::min(luminance(first), luminance(second));
}

// Controls that take the focus, and that a screen reader could not name.
QString unnamedControlsOf(QWidget& owner) {
    QStringList faults;
    for (QWidget* widget : owner.findChildren<QWidget*>()) {
        const QWidget* parent = widget->parentWidget();
        const bool isPart = parent->focusProxy() == widget || widget->focusProxy() != nullptr ||
                            qobject_cast<const QComboBox*>(widget->window()->parent()) != nullptr;
        const QAccessibleInterface* face = QAccessible::queryAccessibleInterface(widget);
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !isPart && !widget->inherits("QTabBar") &&
            widget->accessibleName().isEmpty() && face->text(QAccessible::Name).isEmpty() && widget->isVisible()) {
            faults << QString("%1 %2 in %3")
                          .arg(widget->metaObject()->className(), widget->objectName(), parent->objectName());
        }
    }
    return faults.join("; ");
}

QString repeatedKeysOf(const QWidget& menu) {
    QString faults;
    QSet<QString> seen;
    for (const QAction* action : menu.actions()) {
        const QString key = QKeySequence::mnemonic(action->text()).toString();
        faults += !key.isEmpty() && seen.contains(key) ? action->text() + "; " : "";
        faults += action->menu() != nullptr ? repeatedKeysOf(*action->menu()) : "";
        seen << key;
    }
    return faults;
}
} // namespace

class AccessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void textIsLegibleInBothThemes() {
        const UserFolder folder;
        Appearance appearance;
        for (const ColorScheme scheme : {ColorScheme::Light, ColorScheme::Dark}) {
            appearance.setScheme(scheme);
            const QPalette palette = QApplication::palette();
            const Theme theme = Theme::of(palette);
            for (const QColor& ink : {theme.ink, theme.mutedInk, theme.left, theme.right, theme.relation, theme.exact,
                                      theme.sound, theme.open, theme.different}) {
                for (const QPalette::ColorRole ground : {QPalette::Base, QPalette::Window}) {
                    QVERIFY2(contrast(ink, palette.color(ground)) >= 4.5, qPrintable(ink.name()));
                }
            }
        }
    }

    void everyPageFitsASmallScreenAndNamesItsControls() {
        const WorkDriver user;
        QSet<QString> faults;
        const auto inspect = [&] {
            QVERIFY(user.arrives());
            faults << unnamedControlsOf(*user.window);
            QCOMPARE(user.window->size(), QSize(1280, 720));
        };
        for (const int lesson : {3, 5, 7, 8, 13}) {
            user.window->files().openLesson(lesson - 1);
            inspect();
            for (int place = 1; place < user.bookmarks().count(); ++place) {
                user.bookmarks().goTo(place);
                inspect();
            }
        }
        user.openSample("gated3");
        user.key(QKeySequence("Ctrl+B"));
        inspect();
        for (const char* keys : {"Ctrl+O", "Ctrl+G", "Ctrl+Shift+P"}) {
            user.key(QKeySequence(keys));
            faults << unnamedControlsOf(*WindowDriver::dialog());
            QTest::keyClick(WindowDriver::dialog(), Qt::Key_Escape);
        }
        QCOMPARE(faults.values().join(" "), "");
    }

    void noMenuGivesOneKeyToTwoEntries() {
        const WorkDriver user;
        QCOMPARE(repeatedKeysOf(*user.window->menuBar()), "");
    }

    void tabVisitsEachPaneAndComesBack() {
        const WorkDriver user;
        user.openSample("gated3");
        const Workspace& workspace = user.window->workspace();
        for (const char* tab : {"derivation", "cut", "outputs", "formula"}) {
            user.key(QKeySequence("Ctrl+T"));
            QCOMPARE(workspace.tabs()->currentName(), tab);
        }
        workspace.drawing()->setFocus();
        QList<QWidget*> visited;
        while (!visited.contains(QApplication::focusWidget())) {
            visited << QApplication::focusWidget();
            QTest::keyClick(visited.back(), Qt::Key_Tab);
        }
        QCOMPARE(QApplication::focusWidget(), visited.front());
        for (QWidget* pane :
             std::array<QWidget*, 4>{workspace.strip(), workspace.tabs()->tabBar(), workspace.tabs()->formula()->view(),
                                     user.window->findChild<QComboBox*>("Strategy")}) {
            QVERIFY2(visited.contains(pane), pane->metaObject()->className());
        }
    }
};

QTEST_MAIN(AccessTest)
#include "access_test.moc"

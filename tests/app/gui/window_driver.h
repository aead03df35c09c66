#pragma once

#include "app/gui/window/main_window.h"
#include "app/session/samples.h"
#include "views/widgets/banner.h"

#include <QtTest>
#include <QtWidgets>

namespace cutscope {

// A temporary folder, which also holds the settings while it lives.
class UserFolder : public QTemporaryDir {
public:
    UserFolder() {
        QCoreApplication::setOrganizationName("cutscope-tests");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, filePath("settings"));
    }

    // Replaces the file with a new one, as editors do.
    QString write(const QString& name, const std::string& content) const {
        QSaveFile file(filePath(name));
        file.open(QFile::WriteOnly);
        file.write(QByteArray::fromStdString(content));
        file.commit();
        return file.fileName();
    }
};

inline QString samplePath(const QString& name) {
    return CUTSCOPE_SOURCE_DIR "/samples/" + name;
}

// Ample, so that a busy machine fails no test.
template <typename Condition>
bool eventually(const Condition& condition) {
    return QTest::qWaitFor(condition, 60'000);
}

// The real window, and what a user's hands do to it.
struct WindowDriver {
    WindowDriver() {
        window->resize(1280, 720);
        window->show();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
    }

    const SelectionState& selected() const { return window->selection().state(); }
    const Snapshot& shown() const { return window->workspace().snapshot(); }
    QString verdict() const { return window->findChild<QAbstractButton*>("verdict")->text(); }
    Banner& banner(const QString& title) const { return *static_cast<Banner*>(window->findChild<QWidget*>(title)); }

    bool reaches(RunState state) const {
        return eventually([&] { return !window->documents().isLoading() && window->runs().state() == state; });
    }
    bool finishes() const {
        return reaches(RunState::Finished) && eventually([&] { return window->workspace().drawing()->isReady(); });
    }

    void clickTool(const QString& name) const {
        QWidget* button = window->findChild<QToolBar*>()->widgetForAction(window->findChild<QAction*>(name));
        QTest::mouseClick(button, Qt::LeftButton);
    }

    // Opens each menu on the way, and clicks the last entry. An entry is named by the start of its text.
    void choose(const QString& title, const QStringList& entries) const {
        const auto find = [](const QWidget* owner, const QString& text) {
            const QList<QAction*> all = owner->actions();
            return *std::ranges::find_if(all, [&](const QAction* each) { return each->iconText().startsWith(text); });
        };
        QAction* action = find(window->menuBar(), title);
        QTest::mouseClick(window->menuBar(), Qt::LeftButton, {}, window->menuBar()->actionGeometry(action).center());
        for (const QString& entry : entries) {
            QMenu* menu = action->menu();
            QVERIFY(eventually([&] { return menu->isVisible(); }));
            action = find(menu, entry);
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        }
    }

    static QDialog* dialog() { return qobject_cast<QDialog*>(QApplication::activeModalWidget()); }

    static void retype(QWidget* field, const QString& text) {
        QTest::keySequence(field, QKeySequence::SelectAll);
        QTest::keyClicks(field, text);
    }

    void openByDialog(const QString& left, const QString& right) const {
        clickTool("open");
        retype(dialog()->findChild<QLineEdit*>("left"), left);
        retype(dialog()->findChild<QLineEdit*>("right"), right);
        QTest::keyClick(dialog(), Qt::Key_Return);
        window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
    }

    void openSample(const QString& name, const QString& ending = ".bench") const {
        openByDialog(samplePath(name + "_left" + ending), samplePath(name + "_right" + ending));
        QVERIFY(finishes());
    }

    void drop(const QStringList& paths, QPoint position) const {
        QList<QUrl> urls;
        std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter(position, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &enter);
        QVERIFY(enter.isAccepted());
        QDropEvent release(position, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &release);
    }

    UserFolder folder;
    Appearance appearance;
    std::unique_ptr<MainWindow> window = std::make_unique<MainWindow>(appearance);
};

} // namespace cutscope

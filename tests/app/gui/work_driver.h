#pragma once

#include "tests/app/gui/window_driver.h"

namespace cutscope {

// The same hands, on saved work and lessons.
struct WorkDriver : WindowDriver {
    Bookmarks& bookmarks() const { return window->bookmarks(); }
    Stage& stage() const { return window->stage(); }
    QString label(const QString& name) const {
        const auto* found = window->findChild<QLabel*>(name);
        return name == "lesson_caption" ? QTextDocumentFragment::fromHtml(found->text()).toPlainText() : found->text();
    }
    std::string_view stepKind() const {
        return kindOf(stage().cursor().derivation()->event(std::max<Step>(stage().cursor().step(), 1)));
    }

    bool arrives() const {
        return eventually([&] { return !window->files().isLoading() && stage().isDrawn(); });
    }
    void press(const QString& name) const {
        auto* button = window->findChild<QPushButton*>(name);
        QVERIFY2(button->isVisible() && button->isEnabled(), qPrintable(name));
        QTest::mouseClick(button, Qt::LeftButton);
        QVERIFY(arrives());
    }
    template <typename Widget = QWidget>
    Widget* part(const QString& name) const {
        return qobject_cast<Widget*>(window->findChild<QWidget*>(name));
    }

    // By the keys, in its list.
    static void chooseIn(QComboBox* box, const QString& entry) {
        QVERIFY2(box->isVisible() && box->findText(entry) >= 0, qPrintable(entry));
        QTest::keyClick(box, Qt::Key_Space);
        QTest::keyClick(box->view(), Qt::Key_Home);
        for (int row = box->findText(entry); row > 0; --row) {
            QTest::keyClick(box->view(), Qt::Key_Down);
        }
        QTest::keyClick(box->view(), Qt::Key_Return);
    }

    void tick(const QString& name) const {
        QVERIFY2(part(name)->isVisible() && part(name)->isEnabled(), qPrintable(name));
        QTest::mouseClick(part(name), Qt::LeftButton, {}, {8, part(name)->height() / 2});
    }

    void key(const QKeySequence& keys) const {
        window->activateWindow();
        // A menu that has closed may still hold the focus.
        QVERIFY(eventually([&] { return QGuiApplication::focusWindow() == window->windowHandle(); }));
        QTest::keySequence(window.get(), keys);
        waitForSaving();
    }
    void open(const QString& path) const {
        drop({path}, {600, 400});
        QVERIFY(arrives());
    }
    void openLesson(int number) const {
        choose("Lessons", {QString::number(number)});
        QVERIFY(arrives());
    }

    // Answers the file dialog that is open, or about to be.
    QString pick(const QString& name) const {
        if (eventually([] { return qobject_cast<QFileDialog*>(dialog()) != nullptr; })) {
            auto* field = dialog()->findChild<QLineEdit*>("fileNameEdit");
            // Typing the path would open the completer's list, which then takes the Return key.
            field->setText(folder.filePath(name));
            QTest::keyClick(field, Qt::Key_Return);
            waitForSaving();
        }
        return folder.filePath(name);
    }
    void answer(QMessageBox::StandardButton button) const {
        auto* box = qobject_cast<QMessageBox*>(dialog());
        QVERIFY(box != nullptr);
        QTest::mouseClick(box->button(button), Qt::LeftButton);
        waitForSaving();
    }
    void waitForSaving() const {
        QCoreApplication::processEvents();
        QVERIFY(eventually([&] { return !window->files().saver().isSaving(); }));
    }
};

// Once it is there.
inline QByteArray contentOf(const QString& path) {
    QFile file(path);
    return eventually([&] { return file.exists(); }) && file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace cutscope

#include "app/session/library.h"
#include "tests/app/gui/work_driver.h"

using namespace cutscope;

namespace {

// A wrong answer and a right one. A number is an option, and "gate pin net" is a mend.
const std::map<std::string, std::pair<QString, QString>> answers{
    {"lesson1-1", {"1", "2"}},
    {"lesson1-2", {"a=1 b=1", "a=1 cin=1"}},
    {"lesson2-1", {"both' == !na''", "both' == !na'' & !nb''"}},
    {"lesson2-2", {"a=1 b=1", "a=1 b'=1 b''=0"}},
    {"lesson2-3", {"1", "3"}},
    {"lesson3-1", {"y1", "y1 | y2"}},
    {"lesson3-2", {"!y1", "y2"}},
    {"lesson4-1", {"3", "2"}},
    {"lesson4-2", {"x3 | y1", "y2 | x3"}},
    {"lesson4-3", {"y1 = 0, y2 = 1", "y2 = 1"}},
    {"lesson5-1", {"x4", "x4 | !y2"}},
    {"lesson5-2", {"2", "3"}},
    {"lesson6-1", {"ha' ^ hb' == h'' & odd''", "ha' | hb' -> h'', h'' -> (odd'' == ha' ^ hb')"}},
    {"lesson6-2", {"3", "2"}},
    {"lesson7-1", {"h'=1 a0=1 a1=1 b0=1 b1=1", "h'=1 a2=1 b0=1"}},
    {"lesson7-2", {"1", "3"}},
    {"lesson8-1", {"a1=1", "a0=1 b1=1"}},
    {"lesson8-2", {"may edit_pin2 b1", "may edit_pin2 nb1"}},
    {"lesson9-1", {"1", "2"}},
    {"lesson9-2", {"1", "3"}},
    {"lesson10-1", {"1", "2"}},
    {"lesson10-2", {"2", "3"}}};

struct Student : WorkDriver {
    bool isMarked() const {
        return arrives() && eventually([&] { return !window->tasks().isBusy(); });
    }

    void goTo(int place) const {
        bookmarks().goTo(place);
        QVERIFY(isMarked());
    }

    bool seesPanes() const {
        return stage().showsProblem() ? part("playground_views")->isVisible()
                                      : window->workspace().tabs()->tabBar()->isVisible();
    }

    QString answer(const QString& text) const {
        if (part("task_answer")->isVisible()) {
            retype(window->focusWidget(), text);
        } else if (const QStringList words = text.split(' '); words.size() == 1) {
            tick("task_option" + text);
        } else {
            chooseIn(part<QComboBox>("edit_gate"), words[0]);
            chooseIn(part<QComboBox>(words[1]), words[2]);
        }
        press("task_check");
        part("task_answer")->setFocus();
        return isMarked() ? label("task_mark") : QString();
    }
};

} // namespace

class TasksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyShippedTaskIsSolvedWronglyAndThenRightly() {
        const Student user;
        std::size_t solved = 0;
        for (int lesson = 0; lesson < std::ssize(builtInLessons()); ++lesson) {
            user.window->files().openLesson(lesson);
            QVERIFY(user.arrives());
            const std::size_t before = solved;
            for (int place = 0; place < user.bookmarks().count(); ++place) {
                if (const std::optional<Task> task = user.bookmarks().all()[place].task) {
                    user.goTo(place);
                    const auto& [wrong, right] = answers.at(task->id);
                    QCOMPARE(user.seesPanes(), !task->closesPanes);
                    QVERIFY2(user.answer(wrong).startsWith("✗ Not yet. ") && user.label("task_mark").size() > 30,
                             qPrintable(wrong + user.label("task_mark")));
                    QCOMPARE(user.seesPanes(), !task->closesPanes);
                    QVERIFY2(user.answer(right).startsWith("✓"), qPrintable(right + user.label("task_mark")));
                    QVERIFY(user.seesPanes());
                    ++solved;
                }
            }
            QVERIFY(builtInLessons()[lesson].path.contains("method_") || solved - before == 2 || solved - before == 3);
        }
        QCOMPARE(solved, answers.size());
    }

    void aClosedDerivationStaysOnItsStepUntilHintsAreAskedFor() {
        const Student user;
        user.openLesson(4);
        user.goTo(user.bookmarks().count() - 2);
        const Step step = user.stage().cursor().step();
        const auto stepOn = [&] {
            user.stage().playground().pane(0)->setFocus();
            user.key(Qt::Key_Right);
        };
        stepOn();
        QCOMPARE(user.stage().cursor().step(), step);
        user.press("task_hints");
        stepOn();
        QCOMPARE(user.stage().cursor().step(), step + 1);
        QVERIFY(user.label("task_hint").startsWith("Hint") && user.window->tasks().answer().usedHints);
    }

    void aLecturerWritesTasksAndTheAnswersAreSavedAndMarkedAgain() {
        const Student user;
        user.openSample("full_adder");
        user.key(QKeySequence("Ctrl+B"));
        const auto write = [&](const QString& kind, const QString& choices) {
            user.press("bookmark_task");
            Student::chooseIn(Student::dialog()->findChild<QComboBox*>("task_kind"), kind);
            Student::dialog()->findChild<QPlainTextEdit*>("task_choices")->setPlainText(choices);
            QTest::keyClick(Student::dialog(), Qt::Key_Return);
            QVERIFY(user.isMarked());
        };
        write("Mend the right circuit", {});
        QVERIFY(user.label("bookmark_fault").endsWith("not shown to differ"));
        write("Choose among answers", "<b>Yes & no // Think again about this one.\n* Both");
        QVERIFY(!user.part("bookmark_fault")->isVisible());
        user.press("bookmark_done");
        QVERIFY(user.answer("1").contains("Think again"));
        user.key(QKeySequence::Save);
        const QString path = user.pick("sheet.cutscope");
        QVERIFY(user.answer("2").startsWith("✓") && user.window->files().isModified());
        user.key(QKeySequence::Save);
        QCOMPARE(readAnswers(contentOf(path).toStdString(), "sheet").begin()->second.text, "Both");
        user.openSample("gated3");
        user.open(path);
        QVERIFY(user.isMarked() && user.label("task_mark").startsWith("✓"));
    }

    void aSavedMendComesBackInTheEditor() {
        const Student user;
        user.open(CUTSCOPE_SOURCE_DIR "/tests/app/gui/data/format_1_tasks.cutscope");
        QVERIFY(user.isMarked() && user.label("task_mark").startsWith("✓"));
        QVERIFY(eventually([&] { return user.verdict().contains("Equivalent"); }));
        QVERIFY(!user.window->files().isModified());
    }

    void aBookmarkRestoresTheZoomAndTheFocus() {
        const Student user;
        user.openSample("gated3");
        DrawingPane* drawing = user.window->workspace().drawing();
        user.key(QKeySequence("Ctrl+B"));
        drawing->canvas()->setFocus();
        for (const Qt::Key key : {Qt::Key_A, Qt::Key_Plus, Qt::Key_Plus}) {
            user.key(key);
            QVERIFY(user.arrives());
        }
        const DrawingLook look = drawing->look();
        user.key(QKeySequence("Ctrl+B"));
        user.key(QKeySequence::Save);
        user.open(user.pick("zoomed.cutscope"));
        for (const int place : {1, 0, 1}) {
            user.goTo(place);
            QVERIFY(drawing->look().focus == (place == 1 ? look.focus : Focus()));
            QVERIFY(std::abs(drawing->look().view.zoom - place * look.view.zoom) < 0.001 && look.view.zoom > 0);
        }
    }
};

QTEST_MAIN(TasksTest)
#include "tasks_test.moc"

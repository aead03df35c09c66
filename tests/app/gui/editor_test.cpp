#include "tests/app/gui/work_driver.h"
#include "tests/support/random_pairs.h"
#include "views/widgets/text_editor.h"

using namespace cutscope;

namespace {

struct EditingUser : WorkDriver {
    void set(const QString& name, const QString& entry) const {
        QVERIFY(arrives());
        chooseIn(part<QComboBox>(name), entry);
    }

    bool says(const QString& words) const { return arrives() && finishes() && verdict().contains(words); }
    QString text() const { return part<QPlainTextEdit>("edit_text")->toPlainText(); }
};

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aGateIsBrokenAndMendedWhileItsFileStaysAsItWas() {
        const EditingUser user;
        const QByteArray original = contentOf(samplePath("full_adder_right.bench"));
        const QString right = user.folder.write("right.bench", original.toStdString());
        user.openByDialog(samplePath("full_adder_left.bench"), right);
        QVERIFY(user.finishes());
        user.key(QKeySequence("Ctrl+E"));
        QVERIFY(user.arrives());
        DrawingPane* drawing = user.window->workspace().drawing();
        QTest::mouseClick(drawing->canvas(), Qt::LeftButton, {},
                          drawing->positionOf(signalNamed(*user.shown().pair, Side::Right, "bc")).value());
        QCOMPARE(user.part<QComboBox>("edit_gate")->currentText(), "bc");

        user.set("edit_type", "OR");
        QVERIFY(user.says("Different"));
        user.set("edit_type", "AND");
        QVERIFY(user.says("Equivalent"));
        user.tick("edit_negate1");
        QVERIFY(user.says("Different") && user.text().contains("bc = AND(b_not, cin)"));
        user.tick("edit_undo");
        QVERIFY(user.says("Equivalent"));
        user.set("edit_pin2", "a");
        QVERIFY(user.says("Different"));
        QCOMPARE(contentOf(right), original);

        user.tick("edit_export");
        QVERIFY(contentOf(user.pick("out.bench")).contains("bc = AND(b, a)"));
        QVERIFY(user.window->files().isModified());
        user.key(QKeySequence::Save);
        const QString saved = user.pick("edited.cutscope");
        user.openSample("gated3");
        user.open(saved);
        QVERIFY(user.says("Different") && user.text().contains("bc = AND(b, a)"));
    }

    void aLoopAndADanglingPinAreMarkedGetNoVerdictAndAreSaved() {
        const EditingUser user;
        user.openSample("full_adder");
        user.key(QKeySequence("Ctrl+E"));
        user.set("edit_gate", "ab");
        user.set("edit_pin1", "cout");
        QVERIFY(user.says("not checked"));
        QVERIFY(user.label("edit_fault").contains("loop through"));
        QCOMPARE(user.window->workspace().drawing()->exportJob().overlay.badges.size(), 2);
        user.key(QKeySequence::Undo);
        QVERIFY(user.says("Equivalent") && !user.part("edit_fault")->isVisible());

        user.tick("edit_delete");
        QVERIFY(user.says("not checked"));
        user.key(QKeySequence::Save);
        const QString saved = user.pick("faulty.cutscope");
        user.openSample("gated3");
        user.open(saved);
        QVERIFY(user.says("not checked"));
        QVERIFY(user.label("edit_fault").startsWith("A pin of cout dangles"));
        QCOMPARE(static_cast<TextEditor*>(user.part("edit_text"))->markedLine(), 10);
    }

    void aPairIsMadeFromNothingByTheFormAndByTyping() {
        const EditingUser user;
        user.choose("File", {"New Pair"});
        QVERIFY(user.says("Equivalent"));
        QTest::keyClicks(user.part("edit_new_name"), "c");
        user.press("edit_add_input");
        user.press("edit_add_gate");
        user.set("edit_pin2", "c");
        user.tick("edit_output");
        QVERIFY(user.says("not checked") && user.label("edit_fault").contains("g1"));

        auto* sides = user.part<QTabBar>("edit_sides");
        QTest::mouseClick(sides, Qt::LeftButton, {}, sides->tabRect(0).center());
        QTest::keyClick(user.part("edit_text"), Qt::Key_End, Qt::ControlModifier);
        for (const char* line : {"INPUT(c)", "OUTPUT(g1)", "g1 = AND(c, a)"}) {
            QTest::keyClicks(user.part("edit_text"), line);
            QTest::keyClick(user.part("edit_text"), Qt::Key_Return);
        }
        QVERIFY(user.says("Equivalent"));
        QCOMPARE(user.shown().pair->outputs.size(), 2);
    }

    void aGateOfAnotherFormatIsChangedAsBenchAndUndoBringsItsTextBack() {
        const EditingUser user;
        user.openByDialog(samplePath("adder4_left.bench"), samplePath("adder4_right.blif"));
        QVERIFY(user.finishes());
        user.key(QKeySequence("Ctrl+E"));
        user.set("edit_type", "GND");
        QVERIFY(user.says("Different") && user.window->windowTitle().contains("adder4_right.bench (edited)"));
        user.tick("edit_undo");
        QVERIFY(user.says("Equivalent") && user.text().contains(".names") && !user.window->files().isModified());
    }
};

QTEST_MAIN(EditorTest)
#include "editor_test.moc"

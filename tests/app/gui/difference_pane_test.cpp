#include "app/gui/pages/pair/difference_tab.h"
#include "engine/circuit/simulation.h"
#include "tests/app/gui/work_driver.h"
#include "views/difference/bus_board.h"
#include "views/difference/suspect_list.h"

using namespace cutscope;

namespace {
// On the adder whose t1 reads a1 in place of p1. It is wrong exactly when a0, b0 and b1 are 1 and a1 is 0.
struct DifferenceDriver : WorkDriver {
    DifferenceDriver() {
        openSample("buggy_adder");
        QVERIFY(isAnalysed());
    }

    const DifferenceState& state() const { return window->stage().difference().state(); }
    DrawingPane& drawing() const { return *window->workspace().drawing(); }
    DrawingOverlay overlay() const { return drawing().exportJob().overlay; }
    BusBoard* inputs() const { return window->findChild<BusBoard*>("difference_inputs"); }
    BusBoard* outputs() const { return window->findChild<BusBoard*>("difference_outputs"); }

    bool isAnalysed() const {
        return eventually([&] { return state().analysis && !state().isSeekingAnother; });
    }
    bool wiresShow(const Input& input) const {
        return std::ranges::equal(overlay().values, replay(*shown().pair, input));
    }
    static void click(QWidget* widget, const QRect& box) {
        QVERIFY(!box.isEmpty());
        QTest::mouseClick(widget, Qt::LeftButton, {}, box.center());
    }
    void type(std::size_t bus, const QString& value) const {
        click(inputs(), inputs()->valueBox(bus));
        retype(inputs()->findChild<QLineEdit*>(), value);
        QTest::keyClick(inputs()->findChild<QLineEdit*>(), Qt::Key_Return);
    }
    void chooseExport(const QString& entry) const {
        QMenu* menu = window->findChild<QPushButton*>("difference_export")->menu();
        const QList<QAction*> all = menu->actions();
        menu->popup(window->mapToGlobal(QPoint(600, 200)));
        click(menu, menu->actionGeometry(*std::ranges::find_if(
                        all, [&](const QAction* each) { return each->text().startsWith(entry); })));
    }
};
} // namespace

class DifferencePaneTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itComesToTheFrontForADifferentPairAndGoesWithIt() {
        const DifferenceDriver user;
        SideTabs& tabs = *user.window->workspace().tabs();
        QCOMPARE(tabs.currentName(), "difference");
        QVERIFY(tabs.tabBar()->sizeHint().width() <= tabs.width());
        QVERIFY(user.wiresShow(user.shown().result->counterexample));
        QCOMPARE(user.state().analysis->forcing.matters, Input({true, true, false, true, true, false}));
        QCOMPARE(user.label("difference_forcing"), "4 of 6 force the difference; dotted bits don’t care.");
        user.click(tabs.tabBar(), tabs.tabBar()->tabRect(0));
        QVERIFY(user.overlay().values.empty());
        tabs.showTab("difference");
        QVERIFY(user.wiresShow(user.shown().result->counterexample));
        user.openSample("full_adder");
        tabs.showTab("difference");
        QCOMPARE(tabs.currentName(), "formula");
        QVERIFY(user.overlay().values.empty());
    }

    void aFlippedInputMovesAllWiresAtOnceAndCanBeUndone() {
        const DifferenceDriver user;
        const Input counterexample = user.state().input;
        Input edited = counterexample;
        edited[0].flip();
        user.click(user.inputs(), user.inputs()->bitBox(0));
        QVERIFY(user.wiresShow(edited));
        QCOMPARE(user.label("difference_title"), "No counterexample");
        QVERIFY(user.overlay().lit.empty() && !user.outputs()->isVisible());
        user.press("difference_back");
        QVERIFY(user.wiresShow(counterexample));

        const QPoint gate = user.drawing().positionOf(user.shown().pair->inputs[0].right).value();
        QTest::mouseClick(user.drawing().canvas(), Qt::LeftButton, {}, gate);
        QVERIFY(user.wiresShow(edited));
        QTest::keyClick(user.inputs(), Qt::Key_Space);
        QVERIFY(user.wiresShow(counterexample));
        QTest::keyClick(user.inputs(), Qt::Key_Left);
        QTest::keyClick(user.inputs(), Qt::Key_Left);
        QTest::keyClick(user.inputs(), Qt::Key_Space);
        QCOMPARE(user.label("difference_title"), "Edited input");
        QVERIFY(user.isAnalysed());
        QCOMPARE(user.state().analysis->input[2], !counterexample[2]);
    }

    void aTypedValueSetsItsBusAndABadOneChangesNothing() {
        const DifferenceDriver user;
        user.type(0, "1");
        user.type(1, "0b011");
        const Input oneAndThree{true, false, false, true, true, false};
        QVERIFY(user.wiresShow(oneAndThree));
        QCOMPARE(user.outputs()->entries()[0].value, "0x4");
        QCOMPARE(user.outputs()->entries()[1].value, "0x0");
        for (const char* bad : {"8", "three", ""}) {
            user.type(1, bad);
            QVERIFY(user.wiresShow(oneAndThree));
        }
        QTest::keyClick(user.window->stage().difference().pane()->findChild<QComboBox*>(), Qt::Key_End);
        QCOMPARE(user.inputs()->entries()[1].value, "0b011");
    }

    void outputsTheDivergenceAndSuspectsLeadIntoTheDrawing() {
        const DifferenceDriver user;
        const Difference difference = *user.state().analysis;
        user.press("difference_show");
        QCOMPARE(user.selected().cut, difference.divergence->cut);
        QCOMPARE(user.selected().signal, difference.divergence->left);
        QVERIFY(std::ranges::count(user.overlay().lit, difference.divergence->rightPath.back()) == 1);

        auto* suspects = user.window->findChild<SuspectList*>();
        const QAbstractItemModelTester tester(suspects->model());
        user.click(suspects->viewport(), suspects->visualItemRect(suspects->item(1)));
        QCOMPARE(user.selected().signal, difference.suspects.ranked[1].gate);
        QCOMPARE(user.overlay().badges.at(1).signal, user.selected().signal);
        QVERIFY(user.arrives() && user.drawing().positionOf(user.selected().signal));
        QCOMPARE(suspects->findItems("N″ buggy_adder_right.bench:16", Qt::MatchExactly).size(), 1);

        const PortPair& output = user.shown().pair->outputs[difference.outputs.front()];
        user.click(user.outputs(), user.outputs()->bitBox(difference.outputs.front()));
        QCOMPARE(user.drawing().exportJob().focus.roots, std::vector({output.left, output.right}));
    }

    void anotherGivesEachCounterexampleOnceAndThenSaysSo() {
        const DifferenceDriver user;
        for (int press = 0; press < 4; ++press) {
            user.press("difference_another");
            QVERIFY(user.isAnalysed());
        }
        QCOMPARE(user.label("difference_title"), "4 of 4");
        QVERIFY(!user.window->findChild<QPushButton*>("difference_another")->isEnabled());
        QCOMPARE(std::set(user.state().found.begin(), user.state().found.end()).size(), 4);
        user.press("difference_previous");
        QVERIFY(user.wiresShow(user.state().found[2]));
    }

    void alphaAndBetaShowOnlyRealCounterexamples() {
        const DifferenceDriver user;
        user.press("difference_alpha");
        QVERIFY(eventually([&] { return user.label("difference_alpha_outcome").contains("found counterexample"); }));
        for (CutIndex cut = 0; cut < user.shown().result->cuts->count; ++cut) {
            user.window->workspace().selectCut(cut);
            user.press("difference_beta");
            QVERIFY(eventually([&] { return user.label("difference_beta_outcome").contains("found counterexample"); }));
            QCOMPARE(user.state().beta.cut, cut);
        }
        for (const Input& input : user.state().found) {
            QVERIFY(input[0] && !input[1] && input[3] && input[4]);
        }
    }

    void theInputIsCopiedAndExported() {
        const DifferenceDriver user;
        user.type(0, "5");
        user.type(1, "3");
        QVERIFY(user.isAnalysed());
        user.chooseExport("Copy");
        QCOMPARE(QGuiApplication::clipboard()->text(), "a0 = 1\na1 = 0\na2 = 1\nb0 = 1\nb1 = 1\nb2 = 0\n");
        user.chooseExport("Text");
        QVERIFY(contentOf(user.pick("d.txt")).contains("a0=1 a1=0 b0=1 b1=1\noutputs that differ: s2 cout\n"));
        user.chooseExport("VCD");
        QVERIFY(contentOf(user.pick("d.vcd")).contains("$enddefinitions"));
        user.chooseExport("Verilog");
        QVERIFY(contentOf(user.pick("d.v")).contains("endmodule"));
    }
};

QTEST_MAIN(DifferencePaneTest)
#include "difference_pane_test.moc"

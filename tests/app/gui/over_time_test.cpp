#include "tests/app/gui/work_driver.h"

#include <QTextDocument>

using namespace cutscope;

namespace {
// The output is 1 once the registers have both taken a 1, or in the wrong circuit once the first has.
std::string delayLine(const std::string& first, const std::string& second, const std::string& output) {
    return "INPUT(d)\nOUTPUT(y)\n" + first + " = DFF(d)\n" + second + " = DFF(m)\nm = AND(d, " + first +
           ")\ny = " + output + "\n";
}

struct RunDriver : WorkDriver {
    void open(const std::string& left, const std::string& right) const {
        openByDialog(folder.write("left.bench", left), folder.write("right.bench", right));
        QVERIFY(settles());
    }
    bool settles() const {
        return finishes() && eventually([&] { return stage().isDrawn(); });
    }
    SideTabs& tabs() const { return *window->workspace().tabs(); }
};
} // namespace

class OverTimeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRecodedCounterShowsItsRelationByBuses() {
        const RunDriver user;
        user.openSample("recoded_counter", ".blif");
        QCOMPARE(user.shown().result->verdict, Verdict::Equivalent);
        QTextDocument lines;
        lines.setHtml(user.label("relation_by_buses"));
        QCOMPARE(lines.toPlainText(), "state[3:0]″ = onehot(state[1:0]′)");
        user.tabs().showTab("cut");
        QVERIFY(user.settles());
        QCOMPARE(user.label("cut_headline"), "The induction holds");
    }

    void aTypedRelationIsTriedSavedAndUndone() {
        const RunDriver user;
        user.openSample("recoded_counter", ".blif");
        user.tabs().showTab("cut");
        user.stage().cuts().pane().showView("experiments");
        QVERIFY(user.settles());
        for (const char* text : {"state[3]'' -> state[1]'", "state[3]'' -> !state[1]'"}) {
            user.retype(user.part("cut_claim"), text);
            user.press("cut_prove");
            QVERIFY(user.settles());
        }
        QVERIFY(user.label("cut_log").contains("is proved, and used") &&
                user.label("cut_log").contains("is false in some run"));
        QCOMPARE(std::get<PairView>(*user.stage().view()).options.relations.size(), 2U);
        user.press("cut_undo");
        QVERIFY(user.settles());
        QVERIFY(!user.label("cut_log").contains("is false"));
    }

    void aStateThatNoRunReachesIsNoDifferenceOverTime() {
        const RunDriver user;
        user.open(delayLine("p", "q", "AND(p, q)"), delayLine("p", "q", "BUF(q)"));
        QCOMPARE(user.shown().result->verdict, Verdict::Different);
        user.press("difference_reach");
        QVERIFY(eventually([&] { return user.shown() && user.shown().result->verdict == Verdict::Equivalent; }));
    }

    void aChosenCyclePutsItsValuesOnTheDrawing() {
        const RunDriver user;
        user.open(delayLine("p", "q", "AND(p, q)"), delayLine("p", "q", "OR(p, q)"));
        user.press("difference_reach");
        QVERIFY(eventually([&] { return user.tabs().currentName() == "run" && user.stage().isDrawn(); }));
        QCOMPARE(user.label("run_title"), "Cycle 1");
        WaveView* waves = user.stage().run().pane()->waves();
        const auto shows = [&](std::size_t cycle) {
            return std::ranges::equal(user.window->workspace().drawing()->exportJob().overlay.values,
                                      replay(*user.shown().pair, user.shown().result->overTime->run[cycle]));
        };
        QTest::mouseClick(waves->viewport(), Qt::LeftButton, {}, waves->cellOf(0, 0).center());
        QVERIFY(shows(0) && !shows(1));
        QTest::keyClick(waves, Qt::Key_Right);
        QVERIFY(shows(1));
    }
};

QTEST_MAIN(OverTimeTest)
#include "over_time_test.moc"

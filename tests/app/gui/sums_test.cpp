#include "engine/relaxation/sums/cut_sum.h"
#include "tests/app/gui/work_driver.h"

using namespace cutscope;

class SumsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDotLeadsToItsWireAndAnAdderIsOutlined() {
        const WorkDriver user;
        user.openSample("array_dadda4");
        const CutSum& sum = *user.shown().result->sums.at(0);
        const CutSum::Trade& adder = *std::ranges::find(
            sum.trades, 3U, [](const CutSum::Trade& each) { return each.taken.size() * (each.given.size() - 1); });
        user.window->workspace().selectCut(adder.cut);
        QVERIFY(user.label("sum_sentence").contains("traded 3 dots for 2"));
        QVERIFY(std::ranges::any_of(user.window->workspace().drawing()->exportJob().overlay.hulls,
                                    [&](const GateHull& hull) {
                                        return hull.isSelected && std::ranges::count(hull.gates, adder.given[0]) == 1;
                                    }));
        DotView* dots = user.window->workspace().tabs()->formula()->sum()->dots();
        QVERIFY(!dots->centreOf(adder.taken[0]));
        QTest::mouseClick(dots, Qt::LeftButton, {}, dots->centreOf(adder.given[1]).value().toPoint());
        QCOMPARE(user.selected().signal, adder.given[1]);
        user.press("sum_fold");
        QVERIFY(!dots->isVisible() && user.part("sum_line")->isVisible());
    }

    void aTypedSumIsProvedAndSaved() {
        const WorkDriver user;
        user.openSample("array_dadda4");
        user.window->workspace().selectCut(0);
        user.window->workspace().tabs()->showTab("cut");
        user.stage().cuts().pane().showView("experiments");
        QVERIFY(eventually([&] { return user.stage().isDrawn(); }));
        const QString claim = "a0' + 2*a1' == a0'' + 2*a1''";
        user.retype(user.part("cut_claim"), claim);
        user.press("cut_prove");
        QVERIFY(eventually([&] { return user.shown().result->sums.size() == 2; }));
        QCOMPARE(std::get<PairView>(*user.stage().view()).experiments.at(0).sums.at(0), claim.toStdString());
    }
};

QTEST_MAIN(SumsTest)
#include "sums_test.moc"

#include "tests/app/gui/window_driver.h"

using namespace cutscope;

namespace {
// a·b against b·a at 16 bits: equivalent, and far too hard to end while a test waits.
void startLongRun(const WindowDriver& driver) {
    const std::string left = *generatedDocument("gated", 16).left.content;
    QString swapped = QString::fromStdString(left);
    swapped.replace(QRegularExpression(R"(\ba(\d+)\b)"), "@\\1").replace(QRegularExpression(R"(\bb(\d+)\b)"), "a\\1");
    driver.openByDialog(driver.folder.write("ab.bench", left),
                        driver.folder.write("ba.bench", swapped.replace('@', 'b').toStdString()));
    QVERIFY(eventually([&] { return driver.shown() && driver.shown().pair->inputs.size() > 32; }));
    QCOMPARE(driver.window->runs().state(), RunState::Running);
}
} // namespace

class RunningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPairIsOpenedRunAndExploredByClicks() {
        const WindowDriver driver;
        Workspace& workspace = driver.window->workspace();
        driver.openSample("gated3");
        QVERIFY(driver.verdict().contains("Equivalent"));
        driver.clickTool("run");
        QVERIFY(driver.verdict().startsWith("Checking"));
        QVERIFY(driver.finishes());

        QTest::mouseClick(workspace.strip(), Qt::LeftButton, {}, workspace.strip()->positionOf(2));
        QCOMPARE(driver.selected().cut, 2);
        FormulaView* view = workspace.tabs()->formula()->view();
        const QModelIndex first = view->model()->index(0, 0);
        const Relation relation = view->formula().relationAt(0);
        const int rows = view->model()->rowCount();
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(first).center());
        QTest::keyClick(view, Qt::Key_Right);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                          view->visualRect(view->model()->index(0, 0, first)).center());
        QCOMPARE(driver.selected().clause, relation.clauses()[0]);

        const QPoint gate = workspace.drawing()->positionOf(relation.defined).value_or(QPoint());
        QTest::mouseClick(workspace.drawing()->canvas(), Qt::LeftButton, {}, gate);
        QCOMPARE(driver.selected().signal, relation.defined);
        QVERIFY(view->model()->rowCount() < rows);
        driver.clickTool("back");
        QCOMPARE(view->model()->rowCount(), rows);
        QCOMPARE(driver.selected().clause, relation.clauses()[0]);
    }

    void nextCutStartsAgainAndTheSelectionFollows() {
        const WindowDriver driver;
        driver.openSample("gated3");
        for (CutIndex cut = 0; cut < 3; ++cut) {
            driver.clickTool("next_cut");
            QVERIFY(driver.reaches(RunState::Paused));
            QCOMPARE(driver.selected().cut, cut);
            QCOMPARE(driver.shown().result->summaries[cut].status, CutStatus::Exact);
            QCOMPARE(driver.shown().result->summaries[cut + 1].status, CutStatus::Open);
        }
        QTest::keyClick(driver.window.get(), Qt::Key_F5);
        QVERIFY(driver.finishes());
        QCOMPARE(driver.shown().result->countCuts(CutStatus::Open), 0);
    }

    void choosingLevelsRunsAgainOnThePapersCuts() {
        const WindowDriver driver;
        driver.openSample("gated3");
        QVERIFY(*driver.shown().result->cuts != levelCuts(*driver.shown().pair));
        QTest::keyClick(driver.window->findChild<QComboBox*>("Cuts"), Qt::Key_Down);
        QVERIFY(driver.finishes());
        QVERIFY(*driver.shown().result->cuts == levelCuts(*driver.shown().pair));
    }

    void aLongRunIsPausedAndStoppedAndAnotherPairOpens() {
        const WindowDriver driver;
        startLongRun(driver);
        driver.clickTool("pause");
        QVERIFY(driver.verdict().startsWith("Paused"));
        driver.clickTool("stop");
        QVERIFY(driver.reaches(RunState::Finished));
        QCOMPARE(driver.shown().result->limitHit, Limit::Stopped);
        QVERIFY(driver.banner("Undecided").isVisible());
        driver.openSample("full_adder");
        QVERIFY(driver.verdict().contains("Equivalent"));
        QVERIFY(!driver.banner("Undecided").isVisible());
    }

    void theResultOfAnOlderRunIsDropped() {
        const WindowDriver driver;
        startLongRun(driver);
        std::vector<Limit> limits;
        connect(&driver.window->runs(), &RunController::snapshotChanged, this, [&](const Snapshot& snapshot) {
            limits.push_back(snapshot ? snapshot.result->limitHit : Limit::None);
        });
        driver.openSample("full_adder");
        QTest::qWait(300);
        QCOMPARE(driver.shown().pair->inputs.size(), 3U);
        QCOMPARE(std::ranges::count(limits, Limit::Stopped), 0);
    }

    void closingTheWindowEndsARunEvenIfPaused() {
        for (const bool paused : {false, true}) {
            WindowDriver driver;
            startLongRun(driver);
            if (paused) {
                driver.clickTool("pause");
                QTest::qWait(200);
            }
            const std::weak_ptr pair = driver.shown().pair;
            QTest::keyClick(driver.window.get(), Qt::Key_Q, Qt::ControlModifier);
            QVERIFY(!driver.window->isVisible());
            driver.window.reset();
            QVERIFY(eventually([&] { return pair.expired(); }));
        }
    }

    void aDifferentPairShowsEachOutputsVerdict() {
        const WindowDriver driver;
        SideTabs& tabs = *driver.window->workspace().tabs();
        const QAbstractItemModelTester outputsTester(tabs.outputs()->view()->model());
        driver.openSample("buggy_adder");
        const auto [pair, result] = driver.shown();
        QTest::mouseClick(driver.window->findChild<QAbstractButton*>("verdict"), Qt::LeftButton);
        QCOMPARE(tabs.currentWidget(), tabs.outputs());
        QTreeView* view = tabs.outputs()->view();
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(view->model()->index(0, 0)).center());
        const auto differing = std::ranges::find(result->outputs, Verdict::Different) - result->outputs.begin();
        QCOMPARE(driver.selected().signal, pair->outputs[differing].left);
    }
};

QTEST_MAIN(RunningTest)
#include "running_test.moc"

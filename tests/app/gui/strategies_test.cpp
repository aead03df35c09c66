#include "tests/app/gui/window_driver.h"

using namespace cutscope;

class StrategiesTest : public QObject {
    Q_OBJECT

    static void pick(const WindowDriver& user, const QString& box, const QString& name) {
        auto* choices = user.window->findChild<QComboBox*>(box);
        QVERIFY(eventually([&] { return choices->isVisible(); }));
        QTest::keyClick(choices, Qt::Key_Home);
        for (int tries = choices->count(); tries > 0 && choices->currentText() != name; --tries) {
            QTest::keyClick(choices, Qt::Key_Down);
        }
        QCOMPARE(choices->currentText(), name);
        QVERIFY(user.finishes());
    }

private Q_SLOTS:
    void eachStrategyAndSolverFillsTheSamePanes() {
        const WindowDriver user;
        user.openSample("gated3");
        QVERIFY(!user.window->findChild<QComboBox*>("Solver")->isVisible());
        for (const char* strategy : {"exact", "local"}) {
            pick(user, "Strategy", strategy);
            for (const char* solver : {"start", "dseq", "sat"}) {
                pick(user, "Solver", solver);
                QVERIFY2(user.verdict().contains("Equivalent"), qPrintable(user.verdict()));
                QVERIFY(!user.shown().result->formulaOf(user.selected().cut).empty());
            }
        }
        QVERIFY(user.window->runs().options().strategy == Strategy::Local);
        QVERIFY(user.window->runs().options().solver == PqeSolver::Sat);
    }

    void aCutThatUsesUpItsStepsIsNamed() {
        const WindowDriver user;
        user.openSample("gated3");
        pick(user, "Strategy", "exact");
        user.choose("Run", {"Effort"});
        WindowDriver::retype(WindowDriver::dialog()->findChild<QSpinBox*>("steps"), "5");
        QTest::keyClick(WindowDriver::dialog(), Qt::Key_Return);
        QVERIFY(user.finishes());
        QVERIFY2(user.verdict().contains("cut 1 open"), qPrintable(user.verdict()));
    }
};

QTEST_MAIN(StrategiesTest)
#include "strategies_test.moc"

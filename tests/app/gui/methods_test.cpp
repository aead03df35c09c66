#include "app/session/saved/saved_work.h"
#include "engine/circuit/generators.h"
#include "engine/formats/writers/circuit_writers.h"
#include "tests/app/gui/window_driver.h"
#include "views/models/wording.h"

using namespace cutscope;

namespace {
struct MethodDriver : WindowDriver {
    MethodPage& page() const { return window->stage().methodPage(); }
    QString headline() const { return page().findChild<QLabel*>("headline")->text(); }
    bool settles() const {
        return eventually(
            [&] { return window->stage().showsMethod() && !page().isBusy() && window->stage().isDrawn(); });
    }
};
} // namespace

class MethodsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachMethodRunsFromTheMenuAndShowsADerivationOrATable() {
        const MethodDriver user;
        for (const Method& method : methods()) {
            user.choose("Methods", {fromUtf8(method.title)});
            QVERIFY(user.settles());
            QCOMPARE(user.window->windowTitle(), fromUtf8(method.title));
            QVERIFY2(user.page().report()->outcome != MethodOutcome::Undecided, method.name.c_str());
            QCOMPARE(user.headline(), capitalized(fromUtf8(user.page().report()->headline)));
            auto* list = user.page().findChild<MethodResultPane*>()->findChild<QListWidget*>();
            QTest::keyClick(list, method.name == "image" ? Qt::Key_End : Qt::Key_Home);
            if (method.name == "blocks") {
                QCOMPARE(user.page().findChild<QTableWidget*>()->rowCount(), 4);
                continue;
            }
            QTest::keyClick(list, Qt::Key_Return);
            QVERIFY(user.settles());
            QVERIFY2(user.page().cursor().lastStep() > 0, method.name.c_str());
        }
    }

    void aClickOnALatchAimsAtItAndTheSetupIsSaved() {
        const MethodDriver user;
        user.choose("Methods", {"Property Generation"});
        QVERIFY(user.settles());
        const SignalId latch = user.page().report()->pair->inputs.back().left;
        QTest::mouseClick(user.page().drawing()->canvas(), Qt::LeftButton, {},
                          user.page().drawing()->positionOf(latch).value_or(QPoint()));
        QVERIFY(user.settles());
        QCOMPARE(user.page().findChild<QLineEdit*>("aim")->text(), "c");
        QVERIFY(user.headline().contains("from 2 clauses"));
        Budget budget;
        const SavedWork work = parseSavedWork(savedWorkText({{}, user.window->stage().view(), {}}), "saved", budget);
        QCOMPARE(std::get<MethodView>(work.view.value_or(MethodView())).request.settings.at("aim"), "c");
    }

    void aBadConstraintIsExplainedAndCanBeMended() {
        const MethodDriver user;
        user.choose("Methods", {"Range Reduction"});
        QVERIFY(user.settles());
        auto* allow = user.page().findChild<QLineEdit*>("allow");
        WindowDriver::retype(allow, "lost");
        QTest::keyClick(allow, Qt::Key_Return);
        QVERIFY(eventually([&] { return user.banner("Error").message().text.contains("no input 'lost'"); }));
        WindowDriver::retype(allow, "a0 | b0");
        QTest::keyClick(allow, Qt::Key_Return);
        QVERIFY(user.settles());
        QCOMPARE(user.headline(), "No output disappears");
        QVERIFY(!user.banner("Error").isVisible());
    }

    void stopEndsALongRunAsUndecided() {
        const MethodDriver user;
        const auto [left, right] = generatePair("same", 16);
        user.openByDialog(user.folder.write("l.bench", benchText(left)),
                          user.folder.write("r.bench", benchText(right)));
        QVERIFY(user.finishes());
        user.choose("Methods", {"Cut Image"});
        QVERIFY(eventually([&] { return user.page().report() != nullptr; }));
        user.clickTool("stop");
        QVERIFY(user.settles());
        QVERIFY(user.headline().startsWith("Undecided, stopped"));
        user.choose("Methods", {"Back to the Pair"});
        QVERIFY(user.finishes() && user.window->stage().showsPair());
    }
};

QTEST_MAIN(MethodsTest)
#include "methods_test.moc"

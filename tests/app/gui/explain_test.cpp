#include "engine/derivation/explain.h"
#include "engine/derivation/navigation.h"
#include "tests/app/gui/derivation_driver.h"
#include "tests/support/goal_step.h"

using namespace cutscope;

namespace {
struct ExplainingUser : WindowDriver {
    explicit ExplainingUser(int bits) {
        window->documents().open(generatedDocument("gated", bits));
        QVERIFY(finishes());
        workspace.tabs()->showTab("formula");
        workspace.selectCut(shown().result->cuts->count / 2);
    }

    bool isAnswered() const {
        return eventually([this] { return !workspace.isExplaining(); });
    }
    bool explainsFirstRow() const {
        const FormulaView* view = workspace.tabs()->formula()->view();
        const QRectF button = FormulaDelegate::explainBox(view->visualRect(view->model()->index(0, 0)), view->font());
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, button.center().toPoint());
        return isAnswered() && cursor.derivation() != nullptr;
    }
    DrawingOverlay overlay() const { return workspace.drawing()->exportJob().overlay; }

    Workspace& workspace = window->workspace();
    DerivationCursor& cursor = workspace.derivations().cursor();
    DerivationDriver tab{*workspace.tabs()->derivation()};
};
} // namespace

class ExplainTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void explainOpensOnAShortReasonWhoseLinesAreLitOnTheDrawing() {
        const ExplainingUser user(3);
        QVERIFY(user.explainsFirstRow());
        auto* reason = user.workspace.derivationPane()->findChild<QListWidget*>("reason");
        QVERIFY(reason->isVisible() && reason->item(0)->text().startsWith("Gates:"));
        QVERIFY(reason->item(reason->count() - 1)->text().endsWith(" holds."));
        QTest::mouseClick(reason->viewport(), Qt::LeftButton, {},
                          reason->visualItemRect(reason->item(reason->count() - 2)).center());
        const DrawingOverlay lit = user.overlay();
        QVERIFY(!lit.lit.empty());
        QVERIFY(reason->count() <= 2 + 8 && reason->item(3)->text().contains("By the earlier relations"));
        DerivationDriver::press(Qt::Key_2);
        QCOMPARE(user.workspace.derivationPane()->viewName(), "state");
        QVERIFY(user.overlay().values.empty());
    }

    void aClauseInTheMiddleOfTheGatedPairIsFollowedBackToTheEqualInputs() {
        const ExplainingUser user(16);
        QVERIFY(user.explainsFirstRow());
        QCOMPARE(user.workspace.tabs()->currentName(), "derivation");
        QVERIFY(user.selected().cut > 10);
        QVERIFY(user.tab.part<QLabel>("note")->text().contains("on request"));
        QVERIFY(goalStep(*user.cursor.derivation()));
        DerivationDriver::press(Qt::Key_6);
        QCOMPARE(user.workspace.derivationPane()->viewName(), "premises");
        while (user.cursor.derivation() != nullptr) {
            const CutIndex cut = user.selected().cut;
            user.tab.clickRow("Premises", 0);
            QVERIFY(user.isAnswered());
            QVERIFY(user.selected().cut < cut);
        }
        QCOMPARE(user.selected().cut, 0);
        QVERIFY(user.tab.part<QLabel>("emptyText")->text().contains("same input"));
    }

    void aRelationSaysHowItWasObtainedAndOneByPqeOpensItsOwnRun() {
        const ExplainingUser user(8);
        const auto evidence = [&] {
            return user.workspace.tabs()
                ->formula()
                ->view()
                ->model()
                ->index(0, 0)
                .data(FormulaModel::EvidenceRole)
                .toString();
        };
        QCOMPARE(evidence(), "window");
        QTest::keyClick(user.window->findChild<QComboBox*>("Strategy"), Qt::Key_Down);
        QVERIFY(user.finishes());
        user.workspace.selectCut(3);
        QCOMPARE(evidence(), "PQE");
        QVERIFY(user.explainsFirstRow());
        QVERIFY(user.tab.part<QLabel>("note")->text().startsWith("These are the steps that the run took to define"));
        const SolverRun* run =
            runBehind(*user.shown().result, 3, user.workspace.request().value_or(DerivationRequest()).clause);
        QVERIFY(run != nullptr && user.cursor.derivation()->subject().problem == run->piece.problem);
    }

    void backAndTheBreadcrumbReturnToTheStepThatWasLeft() {
        const ExplainingUser user(3);
        QVERIFY(user.explainsFirstRow());
        const auto first = user.workspace.request();
        DerivationDriver::press(Qt::Key_Right);
        DerivationDriver::press(Qt::Key_6);
        user.tab.clickRow("Premises", 0);
        QVERIFY(user.isAnswered());
        const auto second = user.workspace.request();
        QVERIFY(second != first);
        user.clickTool("back");
        QVERIFY(user.isAnswered());
        QVERIFY(user.workspace.request() == first);
        QCOMPARE(user.cursor.step(), 1U);
        user.tab.click("crumb1");
        QVERIFY(user.workspace.request() == second);
        QCOMPARE(user.selected().cut, second->cut);
    }

    void theDrawingFollowsTheStepOnlyWhileTheTabIsShown() {
        const ExplainingUser user(3);
        QVERIFY(user.explainsFirstRow());
        QVERIFY(eventually([&] { return user.workspace.drawing()->isReady(); }));
        const SignalId gate = user.workspace.request()->clause->front().variable();
        QVERIFY(user.workspace.drawing()->positionOf(gate));
        QTest::mouseClick(user.workspace.drawing()->canvas(), Qt::LeftButton, {},
                          *user.workspace.drawing()->positionOf(gate));
        QCOMPARE(user.cursor.step(), nextStepAbout(*user.cursor.derivation(), gate, 0).value());
        while (user.cursor.state().trail.empty() && user.cursor.step() < user.cursor.lastStep()) {
            DerivationDriver::press(Qt::Key_Period);
        }
        const Literal assigned = user.cursor.state().trail.at(0).literal;
        QVERIFY(user.overlay().values.at(user.cursor.signalOf(assigned.variable())) == !assigned.negated());
        user.workspace.tabs()->showTab("formula");
        QVERIFY(user.overlay().values.empty());
    }

    void aKeyExplainsARowAndTheBoxChangesTheSolver() {
        const ExplainingUser user(3);
        user.workspace.tabs()->formula()->setFocus();
        DerivationDriver::press(Qt::Key_X);
        QVERIFY(user.isAnswered());
        QVERIFY(user.tab.part<QPushButton>("siblings")->text().startsWith("Clause 1 of"));
        QTest::keyClick(user.tab.part("derivationSolver"), Qt::Key_Down);
        QVERIFY(user.isAnswered());
        QCOMPARE(user.cursor.derivation()->subject().options.solver, PqeSolver::Dseq);
    }

    void aCutThatIsTooLargeOffersTheSatBasedSolverAndAnotherPairDropsIt() {
        const ExplainingUser user(16);
        QTest::mouseClick(user.window->findChild<QPushButton*>("deriveCut"), Qt::LeftButton);
        QVERIFY(user.isAnswered());
        QVERIFY(user.cursor.derivation() == nullptr);
        QVERIFY(user.tab.part("useSat")->isVisible());
        user.tab.click("useSat");
        QVERIFY(eventually([&] { return user.cursor.lastStep() > 0; }));
        user.openSample("gated3");
        QVERIFY(!user.workspace.request());
        QVERIFY(user.cursor.derivation() == nullptr);
    }
};

QTEST_MAIN(ExplainTest)
#include "explain_test.moc"

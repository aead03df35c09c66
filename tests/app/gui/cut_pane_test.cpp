#include "engine/pqe/qdimacs.h"
#include "tests/app/gui/work_driver.h"

using namespace cutscope;

namespace {
// The gated pair on plain levels, with the Cut pane on a cut that is only sound.
struct CutDriver : WorkDriver {
    static constexpr CutIndex stuck = 2;

    CutDriver() {
        openSample("gated3");
        QTest::keyClick(part<QComboBox>("Cuts"), Qt::Key_Down);
        QVERIFY(finishes());
        clickTab(*window->workspace().tabs(), "cut");
        clickCut(stuck);
    }

    template <typename Widget>
    Widget* part(const QString& name) const {
        return window->findChild<Widget*>(name);
    }
    const CutReport& report() const { return stage().cuts().report(); }
    CutSummary summary() const { return shown().result->summaries[stuck]; }

    void clickTab(QTabWidget& tabs, const QString& name) const {
        const int place = tabs.indexOf(tabs.findChild<QWidget*>(name));
        QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(place).center());
        QVERIFY(arrives());
    }
    void view(const QString& name) const { clickTab(*window->findChild<CutPane*>()->findChild<QTabWidget*>(), name); }
    void clickCut(CutIndex cut) const {
        CutStrip* strip = window->workspace().strip();
        QTest::mouseClick(strip, Qt::LeftButton, {}, strip->positionOf(cut));
        QVERIFY(arrives());
    }
    void enter(const QString& field, const QString& text) const {
        retype(part<QLineEdit>(field), text);
        QTest::keyClick(part<QLineEdit>(field), Qt::Key_Return);
        QVERIFY(arrives());
    }
    void chooseProblem(int entry) const {
        QMenu* menu = part<QPushButton>("cut_problem")->menu();
        menu->popup({});
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions()[entry]).center());
    }
};

bool satisfiesClause(const std::vector<bool>& values, const Clause& clause) {
    return std::ranges::any_of(clause, [&](Literal in) { return values[in.variable()] != in.negated(); });
}
} // namespace

class CutPaneTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theButtonDerivesADefinitionThatTheDiagnosisHasFound() {
        const CutDriver user;
        const std::string start =
            "INPUT(a)\nINPUT(b)\nINPUT(c)\nINPUT(d)\nINPUT(e)\nINPUT(f)\nINPUT(g)\nINPUT(h)\nOUTPUT(z)\n";
        user.window->documents().open(
            {CircuitFile::inMemory("l", start + "p = XOR(a, b, c, d, e, f, g)\nz = XOR(p, h)"),
             CircuitFile::inMemory("r", start + "u = BUFF(a)\nz = XOR(u, b, c, d, e, f, g, h)"),
             {},
             {}});
        QVERIFY(eventually([&] { return user.shown().pair->inputs.size() == 8; }) && user.finishes());
        user.clickCut(1);
        QCOMPARE(user.part<QPushButton>("cut_next_step")->text(), "Derive the definitions");
        user.press("cut_next_step");
        QVERIFY(eventually([&] { return user.shown().result->summaries[1].status == CutStatus::Exact; }));
    }

    void misalignedLevelsAreNamedAndTheButtonAlignsThem() {
        const CutDriver user;
        QCOMPARE(user.label("cut_headline"), "The levels are misaligned");
        QVERIFY(user.part<QLabel>("cut_undefined")->isVisible());
        user.clickCut(0);
        QCOMPARE(user.label("cut_headline"), "This cut is exact");
        user.press("cut_next_step");
        QCOMPARE(user.shown().result->summaries[user.selected().cut].status, CutStatus::Sound);
        user.clickCut(CutDriver::stuck);
        user.press("cut_next_step");
        QVERIFY(user.finishes() && user.arrives());
        QVERIFY(user.label("cut_sentence").contains("Every other cut is exact"));
    }

    void aWitnessSatisfiesTheFormulaUntilItsClauseIsAdded() {
        const CutDriver user;
        const std::vector<bool> first = user.report().values;
        const Cnf formula = user.shown().result->clausesOn(CutDriver::stuck);
        QVERIFY(std::ranges::all_of(formula, [&](const Clause& clause) { return satisfiesClause(first, clause); }));
        QVERIFY(!satisfiesClause(first, user.report().witness()->excluding));
        QCOMPARE(user.report().differingInputs().size(), 1);
        user.press("cut_next_witness");
        const std::vector<bool> second = user.report().values;
        QVERIFY(first != second && !user.report().differingInputs().empty());
        const auto isAllowed = [&] {
            return std::ranges::all_of(user.shown().result->clausesOn(CutDriver::stuck),
                                       [&](const Clause& clause) { return satisfiesClause(second, clause); });
        };
        QVERIFY(isAllowed());
        user.press("cut_add");
        QVERIFY(!isAllowed());
    }

    void runningOnMakesTheCutExactAndUndoTakesItBack() {
        const CutDriver user;
        const std::size_t before = user.summary().clauseCount;
        const QString verdict = user.verdict();
        user.press("cut_run_on");
        QCOMPARE(user.summary().status, CutStatus::Exact);
        QVERIFY(user.verdict() != verdict && user.part<QWidget>("cut_plot")->isVisible());
        QVERIFY(user.window->windowTitle().endsWith('*'));
        user.view("experiments");
        user.press("cut_undo");
        QCOMPARE(user.summary().status, CutStatus::Sound);
        QCOMPARE(user.summary().clauseCount, before);
        QVERIFY(!user.window->files().isModified());
        user.press("cut_redo");
        QCOMPARE(user.summary().status, CutStatus::Exact);
        user.press("cut_use_aligned");
        QVERIFY(user.finishes() && user.arrives());
        QVERIFY(user.label("cut_strip_aligned").startsWith("7 of 7"));
        user.press("cut_use_levels");
        QVERIFY(user.finishes() && user.arrives());
        QCOMPARE(user.summary().status, CutStatus::Exact);
    }

    void onlyAProvedClaimIsAdded() {
        const CutDriver user;
        user.view("experiments");
        const std::size_t before = user.summary().clauseCount;
        user.enter("cut_claim", "n7' == nothing'' & h''");
        QCOMPARE(user.part<QLineEdit>("cut_claim")->selectedText(), "nothing''");
        user.enter("cut_claim", "n7' == h''");
        QVERIFY(user.label("cut_outcome").contains("Refuted"));
        QCOMPARE(user.summary().clauseCount, before);
        user.enter("cut_claim", "n7' & n9' -> n5''");
        QVERIFY(user.label("cut_outcome").contains("Proved"));
        QCOMPARE(user.summary().clauseCount, before + 1);
    }

    void theEffortTableHasEachCutAndSelectsIt() {
        const CutDriver user;
        auto* table = user.part<QTreeView>("cut_shapes");
        const QAbstractItemModelTester tester(table->model());
        user.view("effort");
        QCOMPARE(table->model()->rowCount(), user.shown().result->cuts->count);
        QCOMPARE(table->model()->index(0, 2).data().toString(), "14");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(1, 0)).center());
        QCOMPARE(user.selected().cut, 1);
    }

    void aBreakpointPausesTheRunAndALaterCutCanBeAskedAbout() {
        const CutDriver user;
        user.view("breakpoints");
        user.enter("breakpoint_value", "99");
        QVERIFY(user.label("breakpoint_fault").contains("The last cut is"));
        user.enter("breakpoint_value", "1");
        user.press("breakpoint_run");
        QVERIFY(eventually([&] { return user.banner("Breakpoint").isVisible(); }));
        QVERIFY(user.banner("Breakpoint").message().text.contains("at cut 1"));
        QCOMPARE(user.window->runs().state(), RunState::Paused);
        QCOMPARE(user.selected().cut, 1);
        user.view("diagnosis");
        user.clickCut(CutDriver::stuck);
        QCOMPARE(user.summary().status, CutStatus::Open);
        QVERIFY(user.report().witness() != nullptr);
        QTest::mouseClick(user.banner("Breakpoint").findChild<QPushButton*>(), Qt::LeftButton);
        QVERIFY(user.finishes() && user.verdict().contains("Equivalent"));
    }

    void theBannerResumesARunThatRanOutOfSteps() {
        const WorkDriver user;
        user.openSample("full_adder");
        user.window->runs().setOptions({.strategy = Strategy::Exact, .stepsPerCut = 1});
        QVERIFY(user.finishes() && user.banner("Undecided").isVisible());
        for (int round = 0; round < 12 && user.banner("Undecided").isVisible(); ++round) {
            QTest::mouseClick(user.banner("Undecided").findChild<QPushButton*>(), Qt::LeftButton);
            QVERIFY(user.finishes());
        }
        QVERIFY(user.verdict().contains("Equivalent"));
    }

    void aSavedFileKeepsExperimentsAndChangedSettingsAreUnsavedWork() {
        const CutDriver user;
        user.press("cut_run_on");
        user.view("breakpoints");
        user.enter("breakpoint_value", "1");
        user.clickTool("save");
        const QString path = user.pick("work.cutscope");
        QVERIFY(!contentOf(path).isEmpty() && !user.window->files().isModified());
        user.openSample("full_adder");
        user.open(path);
        QCOMPARE(user.summary().status, CutStatus::Exact);
        QVERIFY(user.part<QListWidget>("breakpoint_list")->isVisible() && !user.window->files().isModified());
        user.press("breakpoint_remove");
        QVERIFY(user.window->windowTitle().endsWith('*'));
    }

    void aFilesFalseClauseAndFalseClaimOfTerminationAreLeftOut() {
        const CutDriver user;
        const std::size_t before = user.summary().clauseCount;
        user.open(CUTSCOPE_SOURCE_DIR "/tests/app/gui/data/format_1_experiments.cutscope");
        QCOMPARE(user.summary().clauseCount, before + 1);
        QCOMPARE(user.summary().status, CutStatus::Sound);
        QVERIFY(user.bookmarks().missing().contains("could not be proved again"));
        user.view("breakpoints");
        QCOMPARE(user.part<QListWidget>("breakpoint_list")->count(), 3);
        QCOMPARE(user.part<QListWidget>("breakpoint_list")->item(1)->text(), "When a clause mentions n7′");
    }

    void theGridClassesTheValuesOfASmallCutAndACellLeadsToItsInputs() {
        const CutDriver user;
        user.view("values");
        user.clickCut(0);
        QVERIFY(user.label("cut_grid_remark").startsWith("A grid is drawn for a cut with at most 5 signals"));
        user.openSample("full_adder");
        user.clickCut(0);
        QCOMPARE(user.label("cut_grid_legend0"), "8 given by equal inputs: 0 ruled out");
        QCOMPARE(user.label("cut_grid_legend1"), "56 given only by unequal inputs: 56 ruled out");
        QTest::keyClick(user.part<QComboBox>("cut_grid_clause"), Qt::Key_Down);
        QVERIFY(user.arrives());
        QCOMPARE(user.label("cut_grid_legend1"), "56 given only by unequal inputs: 16 ruled out");
        auto* board = user.part<GridBoard>("cut_grid");
        QTest::mouseClick(board, Qt::LeftButton, {}, board->boxOf({5, 5}).center());
        QCOMPARE(user.label("cut_grid_cell"), "Both circuits give this on a=1 b=0 cin=1. The formula allows it.");
        QTest::keyClick(board, Qt::Key_Right);
        QVERIFY(user.label("cut_grid_cell")
                    .startsWith("N′ gives this on a=1 b=0 cin=1, and N″ on a=1 b=1 cin=0. It is ruled out by"));
        const DrawingOverlay overlay = user.window->workspace().drawing()->exportJob().overlay;
        const PortPair& b = user.shown().pair->inputs[1];
        QVERIFY(overlay.showsProblem && overlay.values[b.left] == false && overlay.values[b.right] == true);
    }

    void theProblemOfAnExactCutHasItsWholeFormulaAsItsSolution() {
        const CutDriver user;
        user.openSample("full_adder");
        user.clickCut(3);
        user.chooseProblem(1);
        const QByteArray exported = contentOf(user.pick("exact.pqe"));
        QVERIFY(exported.contains("The formula of cut 3: take the formula"));
        Budget budget;
        QVERIFY(
            !takeOut(parseQdimacs(exported.toStdString(), "exact.pqe", budget).problem, {}, budget).solution.empty());
    }

    void theStuckProblemIsExportedAndOpensInThePlayground() {
        const CutDriver user;
        user.chooseProblem(1);
        const QByteArray exported = contentOf(user.pick("stuck.pqe"));
        QVERIFY(exported.contains("What cut 2 still lacks"));
        user.chooseProblem(0);
        QVERIFY(user.arrives() && user.stage().showsProblem());
        QCOMPARE(user.stage().playground().state().text.toUtf8(), exported);
        QTest::mouseClick(user.banner("Notice").findChild<QPushButton*>(), Qt::LeftButton);
        QVERIFY(user.arrives() && !user.stage().showsProblem());
        QCOMPARE(user.label("cut_headline"), "The levels are misaligned");
    }
};

QTEST_MAIN(CutPaneTest)
#include "cut_pane_test.moc"

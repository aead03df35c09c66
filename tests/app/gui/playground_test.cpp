#include "app/gui/pages/playground/playground.h"
#include "app/session/derivation_controller.h"
#include "views/widgets/text_editor.h"

#include <QAbstractItemModelTester>
#include <QSignalSpy>
#include <QTest>
#include <QtWidgets>

using namespace cutscope;

namespace {
PlaygroundState twoSolvers() {
    return {"c take-out 1 0\np cnf 4 4\ne 3 4 0\n-3 4 0\n1 3 0\n1 -4 0\n2 4 0\n",
            {PqeSolver::Dseq, PqeSolver::Start},
            {{}, {}}};
}

// Both sides are 1 only where a is.
const char* const smallProblem =
    "c mine\nc name 1 <b>a\nc take-out 1 0 c why\np cnf 3 3\ne 2 3 0\n-2 3 0\n1 2 0\n1 -3 0\n";

QString shownText(const QLabel* label) {
    return label->textFormat() == Qt::RichText ? QTextDocumentFragment::fromHtml(label->text()).toPlainText()
                                               : label->text();
}

} // namespace

class PlaygroundTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Playground> m_playground;

    template <typename Widget>
    Widget* part(const QString& name = {}, int column = 0) {
        auto* own = m_playground->findChild<QWidget*>(QString("solver_%1").arg(column))->findChild<Widget*>(name);
        return own != nullptr ? own : m_playground->findChild<Widget*>(name);
    }
    TextEditor* editor() { return static_cast<TextEditor*>(part<QPlainTextEdit>("problem_text")); }
    QString label(const QString& name, int column = 0) { return shownText(part<QLabel>(name, column)); }
    DerivationCursor& cursor(int column = 0) { return m_playground->derivations(column).cursor(); }
    const PqeProblem& problemOfRun() { return cursor().derivation()->subject().problem; }
    bool settles() {
        return QTest::qWaitFor([&] { return !m_playground->isBusy(); }, 60000);
    }
    bool opens(PlaygroundState state) {
        m_playground->setState(std::move(state));
        return settles();
    }
    void clickTick(const QString& name, int row) {
        auto* list = part<QListView>(name);
        const QModelIndex index = list->model()->index(row, 0);
        QTRY_VERIFY(list->visualRect(index).isValid());
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {10, list->visualRect(index).center().y()});
    }
    QStringList tableRows() {
        const auto* table = part<QTableWidget>();
        QStringList rows(table->rowCount());
        for (int row = 0; row < table->rowCount(); ++row) {
            for (int column = 0; column < table->columnCount(); ++column) {
                rows[row] += table->item(row, column)->text();
            }
        }
        return rows;
    }

private Q_SLOTS:
    void init() {
        m_playground = std::make_unique<Playground>();
        for (const char* name : {"Clauses to take out", "Variables to quantify"}) {
            new QAbstractItemModelTester(part<QListView>(name)->model(), m_playground.get());
        }
        m_playground->resize(1280, 650);
        m_playground->show();
        QVERIFY(QTest::qWaitForWindowActive(m_playground.get()));
    }

    void cleanup() { m_playground.reset(); }

    void aTypedProblemRunsByItself() {
        QSignalSpy ended(m_playground.get(), &Playground::ended);
        for (const char* line : {"p cnf 2 2", "e 2 0", "1 2 0", "1 -2 0"}) {
            QTest::keyClicks(editor(), line);
            QTest::keyClick(editor(), Qt::Key_Return);
        }
        QVERIFY(settles());
        QCOMPARE(ended.size(), 1);
        QCOMPARE(label("solution").simplified(), "So far H = 1");
        cursor().goTo(cursor().lastStep());
        QCOMPARE(label("solution").simplified(), "Solution H = y1");
        cursor().goTo(0);
        QTest::mouseClick(part<QToolButton>("copy_solution"), Qt::LeftButton);
        QVERIFY(QApplication::clipboard()->text().endsWith("\n1 0\n"));
    }

    void anErrorIsMarkedOnItsLineAndTheLastRunStays() {
        QSignalSpy edited(m_playground.get(), &Playground::edited);
        QVERIFY(opens({smallProblem, {PqeSolver::Start}, {}}));
        QVERIFY(edited.empty());
        cursor().goTo(2);
        editor()->goToLine(7);
        QTest::keyClicks(editor(), "<i> ");
        QVERIFY(settles());
        QVERIFY(!edited.empty());
        QCOMPARE(editor()->markedLine(), 7);
        QVERIFY(label("problem_error").startsWith("Line 7: '<i>' is no literal"));
        QVERIFY(label("playground_notice").contains("last problem"));
        QVERIFY(!part<QListView>("Clauses to take out")->isEnabled());
        QTest::keySequence(editor(), QKeySequence::Undo);
        QVERIFY(settles());
        QCOMPARE(editor()->markedLine(), 0);
        QVERIFY(!part<QLabel>("problem_error")->isVisible());
        QCOMPARE(cursor().step(), 2U);
    }

    void ticksEditTheTextKeepItsCommentsAndCanBeUndone() {
        QVERIFY(opens({smallProblem, {PqeSolver::Dseq}, {}}));
        QCOMPARE(part<QListView>("Clauses to take out")->model()->index(1, 0).data().toString(), "C2   <b>a ∨ x2");
        clickTick("Clauses to take out", 2);
        clickTick("Variables to quantify", 1);
        QVERIFY(settles());
        QCOMPARE(m_playground->state().text,
                 QString(smallProblem).replace("out 1 0", "out 1 3 0").replace("e 2 3", "e 3"));
        QCOMPARE(problemOfRun().takenOut, (std::vector{true, false, true}));
        QVERIFY(!problemOfRun().quantified[2]);
        for (const Qt::Key key : {Qt::Key_Home, Qt::Key_Down, Qt::Key_Space}) {
            QTest::keyClick(part<QListView>("Variables to quantify"), key);
        }
        QVERIFY(settles());
        QVERIFY(problemOfRun().quantified[2]);
        for (int tick = 0; tick < 3; ++tick) {
            QTest::keySequence(editor(), QKeySequence::Undo);
        }
        QVERIFY(settles());
        QCOMPARE(m_playground->state().text, smallProblem);
        cursor().goTo(cursor().lastStep());
        QVERIFY(label("solution").endsWith("H = <b>a"));
    }

    void aTickMadeBeforeTypingIsReadGoesToTheClauseThatWasShown() {
        QVERIFY(opens({smallProblem, {PqeSolver::Dseq}, {}}));
        editor()->changeTo(QString(smallProblem).replace("cnf 3 3", "cnf 3 4").replace("\n1 2 0", "\n2 3 0\n1 2 0"));
        clickTick("Clauses to take out", 2);
        QVERIFY(settles());
        QCOMPARE(problemOfRun().takenOut, (std::vector{true, false, false, true}));
    }

    void twoSolversStandSideBySideWithTheirStepCounts() {
        QVERIFY(opens({smallProblem, {PqeSolver::Start}, {}}));
        QTest::keyClick(part<QComboBox>("solvers"), Qt::Key_End);
        QVERIFY(settles());
        QCOMPARE(m_playground->state().solvers, (std::vector{PqeSolver::Dseq, PqeSolver::Start}));
        for (const int column : {0, 1}) {
            Budget budget;
            const auto subject =
                subjectOf(parseQdimacs(smallProblem, "", budget), {m_playground->state().solvers[column], false, {}});
            const Step steps = derive(std::make_shared<Subject>(subject), budget).lastStep();
            QCOMPARE(label("step_count", column), QString("%1 steps").arg(steps));
            QVERIFY(part<QLabel>("step_count", column)->isVisible());
        }
        QVERIFY(m_playground->minimumSizeHint().width() <= 1280);
    }

    void theUserTakesADecisionAndTakesItBack() {
        QVERIFY(opens({twoSolvers().text, {PqeSolver::Dseq}, {}}));
        QTest::mouseClick(part<QPushButton>("decide"), Qt::LeftButton);
        const Step step = cursor().step() + 1;
        const auto decided = [&] { return std::get<Decided>(cursor().derivation()->event(step)).literal; };
        const Literal own = decided();
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu != nullptr);
        QCOMPARE(menu->actions().back()->text(), "y2 = 1");
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().back()).center());
        QVERIFY(settles());
        QCOMPARE(cursor().step(), step);
        QCOMPARE(decided(), Literal(2));
        QVERIFY(label("step_count").endsWith("1 decision by hand"));

        const PlaygroundState saved = m_playground->state();
        QTest::keyClicks(editor(), "c take-out 2 0 ");
        QVERIFY(settles());
        QVERIFY(m_playground->state().decisions[0].empty());
        QVERIFY(opens(saved));
        QCOMPARE(decided(), Literal(2));

        QTest::mouseClick(part<QPushButton>("undo_decision"), Qt::LeftButton);
        QVERIFY(settles());
        QCOMPARE(cursor().step(), step - 1);
        QCOMPARE(decided(), own);
        QVERIFY(!part<QPushButton>("undo_decision")->isVisible());
    }

    void neitherTheFirstShowingNorANewPaletteIsAnEdit() {
        m_playground = std::make_unique<Playground>();
        QSignalSpy edited(m_playground.get(), &Playground::edited);
        m_playground->show();
        const PlaygroundState saved{smallProblem, {PqeSolver::Dseq}, {{{0, Literal(1)}}}};
        QVERIFY(opens(saved));
        m_playground->setPalette(QPalette(Qt::black));
        QVERIFY(settles());
        QVERIFY(edited.empty());
        QCOMPARE(m_playground->state(), saved);
    }

    void theTablesShowBothSidesAndTheNoise() {
        QVERIFY(opens({"c take-out 1 2 0\np cnf 2 3\n1 0\n2 0\n1 0\n", {PqeSolver::Start}, {}}));
        auto* views = part<QTabBar>("playground_views");
        QTest::mouseClick(views, Qt::LeftButton, {}, views->tabRect(1).center());
        QCOMPARE(m_playground->viewName(), "tables");
        QVERIFY(part<QTableWidget>()->isVisible());
        QCOMPARE(tableRows(), (QStringList{"000000noise", "010000noise", "100001needs H", "111111"}));
        QVERIFY(label("equation_verdict").contains("agree"));
        QVERIFY(label("solution").contains("y1 noise") && !label("solution").contains("y2 noise"));
        QVERIFY(opens({"p cnf 7 1\n1 2 3 4 5 6 7 0\n", {PqeSolver::Start}, {}}));
        QVERIFY(label("equation_verdict").contains("at most 6 free variables"));
    }

    void aLargeProblemWaitsAndAStoppedRunIsNoSolution() {
        // Thirteen pigeons in twelve holes.
        QStringList clauses;
        QString quantified;
        for (int first = 1; first <= 156; ++first) {
            quantified += QString::number(first) + ' ';
            for (int second = first + 12; second <= 156; second += 12) {
                clauses << QString("-%1 -%2 0").arg(first).arg(second);
            }
        }
        for (int pigeon = 0; pigeon < 13; ++pigeon) {
            clauses << quantified.split(' ').mid(12LL * pigeon, 12).join(' ') + " 0";
        }
        const QString header = QString("p cnf 156 %1\ne %2 0\n").arg(clauses.size()).arg(quantified);
        QVERIFY(opens({header + clauses.join('\n'), {PqeSolver::Dseq}, {}}));
        QVERIFY(cursor().derivation() == nullptr);
        QTest::mouseClick(part<QPushButton>("run_problem"), Qt::LeftButton);
        QCOMPARE(part<QPushButton>("run_problem")->text(), "Stop");
        QTest::mouseClick(part<QPushButton>("run_problem"), Qt::LeftButton);
        QVERIFY(settles());
        QVERIFY(label("step_count").endsWith("unfinished"));
        cursor().goTo(cursor().lastStep());
        QVERIFY(label("solution").startsWith("So far"));
    }

    void theEditorGivesWayToTheListsWhenPresenting() {
        QVERIFY(opens(twoSolvers()));
        QCOMPARE(m_playground->state(), twoSolvers());
        m_playground->setPresenting(true);
        QVERIFY(!editor()->isVisible() && part<QListView>("Clauses to take out")->isVisible());
        QVERIFY(opens({"p cnf", {}, {}}));
        QVERIFY(editor()->isVisible());
    }
};

QTEST_MAIN(PlaygroundTest)
#include "playground_test.moc"

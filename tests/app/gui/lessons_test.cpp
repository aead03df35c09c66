#include "app/gui/exports/step_pages.h"
#include "app/session/library.h"
#include "tests/app/gui/work_driver.h"

#include <QSvgRenderer>

using namespace cutscope;

namespace {
qsizetype pageCount(const QByteArray& pdf) {
    return pdf.count("/Type /Page\n");
}
} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void nextWalksEveryLessonToItsEndAndEachBookmarkResolvesExactly() {
        const WorkDriver user;
        QVERIFY(builtInLessons().size() >= 7);
        user.openLesson(1);
        for (const Lesson& lesson : builtInLessons()) {
            QCOMPARE(user.window->windowTitle(), lesson.title);
            const std::vector<Bookmark> all = user.bookmarks().all();
            QVERIFY(all.size() >= 3);
            for (std::size_t place = 0; place < all.size(); ++place) {
                const QString where = QString("%1 of %2").arg(place + 1).arg(all.size());
                QCOMPARE(user.label("lesson_place").section("  ", 0, 0), where);
                QCOMPARE(user.label("lesson_caption"), all[place].caption);
                QVERIFY2(user.bookmarks().missing().isEmpty(),
                         qPrintable(lesson.title + ", " + where + ": " + user.bookmarks().missing()));
                SavedView shown = user.stage().view().value();
                if (auto* pair = std::get_if<PairView>(&shown)) {
                    // A list follows the selection, and scrolls no further than its end.
                    const int scroll = std::get<PairView>(all[place].view).look.scroll;
                    QVERIFY(scroll == 0 || pair->look.scroll > 0);
                    pair->look.scroll = scroll;
                }
                QCOMPARE(savedWorkText({{}, shown, {}}), savedWorkText({{}, all[place].view, {}}));
                if (place + 1 < all.size() || lesson.path != builtInLessons().back().path) {
                    user.press("lesson_next");
                }
            }
        }
        QVERIFY(!user.window->findChild<QPushButton*>("lesson_next")->isEnabled());
    }

    void aTermInACaptionOpensTheGlossaryAndWhereACaptionSaysToTypeTheFieldHasTheFocus() {
        const WorkDriver user;
        user.openLesson(7);
        auto* caption = user.window->findChild<QLabel*>("lesson_caption");
        caption->setFocus();
        QTest::keyClick(caption, Qt::Key_Tab);
        QTest::keyClick(caption, Qt::Key_Return);
        auto* glossary = user.window->findChild<QDialog*>("glossary");
        QVERIFY(glossary != nullptr && glossary->findChild<QTextBrowser*>()->toPlainText().contains("▸ cut"));
        glossary->close();
        while (!user.label("lesson_caption").contains("Type n7'") &&
               user.bookmarks().current() + 1 < user.bookmarks().count()) {
            user.press("lesson_next");
        }
        QVERIFY(qobject_cast<QLineEdit*>(user.window->focusWidget()) != nullptr);
    }

    void leavingALessonKeepsItsCircuitsAndTheNextPairDropsItsStrategy() {
        const WorkDriver user;
        user.openLesson(1);
        user.press("lesson_next");
        user.press("lesson_previous");
        QCOMPARE(user.bookmarks().current(), 0);
        user.press("lesson_leave");
        QVERIFY(!user.window->findChild<QWidget*>("lesson_bar")->isVisible());
        QCOMPARE(user.window->windowTitle(), "full_adder_left.bench ⇄ full_adder_right.bench");
        QVERIFY(user.verdict().contains("Equivalent"));
        QCOMPARE(user.window->runs().options().strategy, Strategy::Exact);
        user.openSample("gated3");
        QVERIFY(user.window->runs().options() == CheckOptions());
    }

    void aPresentationTurnsBookmarksOrElseSteps() {
        const WorkDriver user;
        user.openLesson(4);
        const int usualType = user.stage().fontMetrics().height();
        const CutStrip* strip = user.window->workspace().strip();
        const int usualStrip = strip->sizeHint().height();
        user.key(Qt::Key_F11);
        QVERIFY(strip->sizeHint().height() > usualStrip);
        QVERIFY(user.window->isFullScreen());
        QVERIFY(user.stage().fontMetrics().height() > usualType);
        for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_PageDown, Qt::Key_PageDown, Qt::Key_PageUp}) {
            user.key(key);
        }
        QVERIFY(user.arrives());
        QCOMPARE(user.bookmarks().current(), 2);
        QCOMPARE(user.stepKind(), Conflict::kind);
        user.key(Qt::Key_Escape);
        QVERIFY(!user.window->isFullScreen() && user.window->menuBar()->isVisible());
        QCOMPARE(user.stage().fontMetrics().height(), usualType);
        user.press("lesson_leave");
        const Step step = user.stage().cursor().step();
        user.key(Qt::Key_F11);
        user.key(Qt::Key_PageDown);
        QCOMPARE(user.stage().cursor().step(), step + 1);
    }

    void theMenuExportsTheDerivationAndTheBookmarks() {
        const WorkDriver user;
        user.openLesson(4);
        user.choose("File", {"Export", "Derivation", "As Text"});
        QVERIFY(contentOf(user.pick("steps.txt")).contains("blocked at x3"));
        user.choose("File", {"Export", "Derivation", "As LaTeX"});
        QVERIFY(contentOf(user.pick("steps.tex")).contains("\\end{document}"));
        user.choose("File", {"Export", "Derivation", "As PDF"});
        QCOMPARE(pageCount(contentOf(user.pick("steps.pdf"))), user.stage().cursor().derivation()->lastStep() + 1);
        user.choose("File", {"Export", "Derivation", "As a Web Page"});
        QCOMPARE(contentOf(user.pick("steps.html")).count("<section>"),
                 user.stage().cursor().derivation()->lastStep() + 1);
        user.choose("File", {"Export", "Derivation", "Joins"});
        const QByteArray joins = contentOf(user.pick("joins.svg"));
        QVERIFY(QSvgRenderer(joins).isValid() && joins.contains("D3"));

        user.bookmarks().setCaption("<script>a cut</script>");
        user.choose("File", {"Export", "Bookmarks as a Web Page"});
        const QByteArray page = contentOf(user.pick("lesson.html"));
        QCOMPARE(page.count("<img "), user.bookmarks().count());
        QVERIFY(page.count("<script>") == 1 && page.contains("<dt id='cut'>") && !page.contains("http:"));
        QVERIFY(user.arrives());

        const Step step = user.stage().cursor().step();
        user.choose("File", {"Export", "Bookmarks"});
        QCOMPARE(pageCount(contentOf(user.pick("lesson.pdf"))), user.bookmarks().count());
        QVERIFY(user.arrives());
        QCOMPARE(user.stage().cursor().step(), step);
    }

    void thePagesOfALongRunStartAtTheCurrentStep() {
        Derivation derivation(std::make_shared<Subject>());
        for (int i = 0; i < 1000; ++i) {
            derivation.append(Backtracked{});
        }
        QCOMPARE(pagedSteps(derivation, 300).first, 300);
        QCOMPARE(pagedSteps(derivation, 300).last, 300 + mostStepPages - 1);
        QCOMPARE(pagedSteps(derivation, 990).first, 1001 - mostStepPages);
    }
};

QTEST_MAIN(LessonsTest)
#include "lessons_test.moc"

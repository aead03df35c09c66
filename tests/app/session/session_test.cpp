#include "app/session/recovery.h"
#include "app/session/samples.h"
#include "app/session/saved/saved_experiments.h"
#include "engine/support/output_file.h"

#include <QtTest>

#include <filesystem>
#include <random>

using namespace cutscope;

namespace {
ProblemView problemOf(const QString& text) {
    return {"p.pqe", text};
}

// A session whose view is a variable, and whose user answers from a list.
struct BareSession : ViewHost, Questions {
    BareSession() {
        QCoreApplication::setOrganizationName("cutscope-tests");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
    }

    std::optional<SavedView> view() const override { return shown; }
    void restoreView(const SavedView& view) override { shown = view; }
    bool isRestoring() const override { return false; }
    bool hasChangedExperiments() const override { return false; }
    bool hasChangedSettings() const override { return false; }
    bool hasEditedCircuits() const override { return false; }
    void markKept() override {}
    std::optional<QString> problemText() const override {
        return shown ? std::optional(std::get<ProblemView>(*shown).text) : std::nullopt;
    }
    QString title() const override { return "p.pqe"; }
    void showNotice(const QString& /*text*/) override {}
    void ask(Question question, const QString& /*about*/, const std::function<void(Answer)>& answered) override {
        asked.push_back(question);
        answered(answer);
    }
    void askForPath(const QString& /*fileName*/, const std::function<void(const QString&)>& chosen) override {
        chosen(otherPath);
    }

    void type(const QString& text) {
        shown = problemOf(text);
        Q_EMIT files.changed();
    }
    bool rests() {
        return QTest::qWaitFor([&] { return !files.isLoading() && !files.saver().isSaving(); }, 60'000);
    }
    bool opens(const SavedWork& work) {
        writeWholeFile(path.toStdString(), savedWorkText(work));
        files.open(path);
        return rests() && shown;
    }
    bool saves() {
        files.saver().save();
        return rests();
    }

    QTemporaryDir folder;
    QString path = folder.filePath("work.cutscope");
    QString otherPath = folder.filePath("other.cutscope");
    std::optional<SavedView> shown;
    std::vector<Question> asked;
    Answer answer = Answer::Keep;
    DocumentController documents;
    Bookmarks bookmarks{*this, *this};
    WorkFiles files{documents, *this, bookmarks, *this};
};

QSet<QString> textsIn(const QString& path) {
    Budget budget;
    const SavedWork work = readWork(path, budget);
    QSet<QString> texts;
    for (const Bookmark& each : work.bookmarks) {
        texts << std::get<ProblemView>(each.view).text;
    }
    return work.view ? texts << std::get<ProblemView>(*work.view).text : texts;
}

std::shared_ptr<const CircuitPair> pairWithGate(const std::string& name) {
    const std::string text = "INPUT(a)\nOUTPUT(z)\n" + name + " = NOT(a)\nz = NOT(" + name + ")\n";
    Budget budget;
    const auto source = [&] {
        return Document{CircuitFile::inMemory("l", text), CircuitFile::inMemory("r", text), {}, {}};
    };
    return std::get<Document>(loadDocument(source, budget)).pair;
}
} // namespace

class SessionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // Typing replaces the view that the file opens on, while that is shown. Nothing else may leave the file.
    void openingNavigatingAndSavingLosesNothing() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            BareSession session;
            SavedWork work{{}, problemOf("own"), {{"", problemOf("first")}, {"", problemOf("second")}}};
            work.view = seed % 4 == 0 ? std::nullopt : work.view;
            QVERIFY(session.opens(work));
            QSet<QString> kept = textsIn(session.path);
            for (int step = 0; step < 12; ++step) {
                const int place = static_cast<int>(random() % 2);
                if (const auto kind = random() % 4; kind == 0 && session.bookmarks.current() >= 0 &&
                                                    !session.bookmarks.hasUnkeptWork() &&
                                                    session.problemText().value_or("").size() > 4) {
                    session.type(QString("t%1").arg(step));
                } else if (kind == 1) {
                    QVERIFY(session.saves());
                    kept << session.problemText().value_or("");
                    QVERIFY2(textsIn(session.path).contains(kept), qPrintable(QString::number(seed)));
                    QVERIFY(!session.files.isModified());
                } else {
                    session.bookmarks.goTo(place);
                }
            }
        }
    }

    void quickRestartsOfAJobDoNotPileUp() {
        std::atomic<int> begun = 0;
        std::atomic<bool> mayEnd = false;
        int answer = 0;
        JobSlot slot;
        const auto ending = qScopeGuard([&] { mayEnd = true; });
        for (int click = 1; click <= 10; ++click) {
            slot.start([&, click](const Job& job) {
                for (++begun; !mayEnd;) {
                    std::this_thread::yield();
                }
                job.post([&, click] { answer = click; });
            });
            QTRY_VERIFY(begun >= std::min(click, 2));
        }
        mayEnd = true;
        QTRY_COMPARE(answer, 10);
        QCOMPARE(begun.load(), 3);
    }

    void aFileThatChangedOnDiskIsOverwrittenOnlyWhenTheUserSaysSo() {
        BareSession session;
        QVERIFY(session.opens({{}, problemOf("old"), {}}));
        session.type("mine");
        writeWholeFile(session.path.toStdString(), savedWorkText({{}, problemOf("theirs"), {}}));
        session.answer = Answer::Cancel;
        QVERIFY(session.saves());
        QCOMPARE(session.asked, std::vector{Question::KeepChangedFile});
        QCOMPARE(textsIn(session.path), QSet<QString>{"theirs"});
        QVERIFY(session.files.isModified());
        session.answer = Answer::Discard;
        QVERIFY(session.saves());
        QCOMPARE(textsIn(session.path), QSet<QString>{"mine"});
        session.type("more");
        QVERIFY(session.saves());
        QCOMPARE(session.asked.size(), 2U);
    }

    void whatIsTypedDuringASaveIsUnsavedAndAFailedSaveLetsNothingGo() {
        BareSession session;
        QVERIFY(session.opens({{}, problemOf("old"), {}}));
        session.files.saver().save();
        QVERIFY(session.files.saver().isSaving());
        session.type("late");
        QVERIFY(session.rests() && session.files.isModified());
        session.files.saver().reset();
        session.otherPath = session.folder.filePath("no/such.cutscope");
        bool hasGoneOn = false;
        session.files.afterAsking([&] { hasGoneOn = true; });
        QVERIFY(session.rests() && !hasGoneOn && session.files.isModified());
    }

    void unsavedWorkIsOfferedOnceItsProgramHasEnded() {
        const QTemporaryDir copies;
        const auto count = [&] { return QDir(copies.path()).entryList({"*.cutscope"}).size(); };
        BareSession next;
        {
            BareSession first;
            Recovery recovery(copies.path(), first.files, first.bookmarks, first);
            first.type("unsaved");
            QVERIFY(QTest::qWaitFor([&] { return count() == 1; }, 60'000));
            Recovery(copies.path(), next.files, next.bookmarks, next).offerLeftOver();
            QVERIFY(next.asked.empty());
            first.type("the last words");
            recovery.keepForNextStart();
        }
        Recovery recovery(copies.path(), next.files, next.bookmarks, next);
        recovery.offerLeftOver();
        QVERIFY(next.rests());
        QCOMPARE(next.problemText().value_or(""), "the last words");
        QVERIFY(next.files.isModified() && next.files.saver().path().isEmpty());
        QVERIFY(next.saves());
        QVERIFY(QTest::qWaitFor([&] { return QDir(copies.path()).isEmpty(); }, 60'000));
    }

    void anExperimentOnARenamedGateComesBackWithTheName() {
        const auto old = pairWithGate("t");
        const auto renamed = pairWithGate("u");
        const std::vector<SavedExperiment> saved{
            {CutMode::Levels, 1, {{{Side::Left, "t", true}, {Side::Right, "t", false}}}, true}};
        NamedWork work;
        const std::vector<Trial> none = work.trialsOn(*renamed, saved);
        QVERIFY(none.empty() && work.remark().contains("1 experiment"));
        QCOMPARE(work.named(*renamed, none), saved);
        const std::vector<Trial> back = work.trialsOn(*old, work.named(*renamed, none));
        QVERIFY(back.size() == 1 && work.remark().isEmpty());
        QCOMPARE(work.named(*old, back), saved);
    }

    void aFileIsStillWatchedOnceItsFolderOrItsLinkIsReplaced() {
        const QTemporaryDir temporary;
        const std::filesystem::path root = temporary.path().toStdString();
        for (const char* name : {"a", "b", "c"}) {
            std::filesystem::create_directory(root / name);
            writeWholeFile(root / name / "f", name);
        }
        std::filesystem::create_symlink("a/f", root / "link");
        FileWatcher watcher;
        QSignalSpy changes(&watcher, &FileWatcher::changed);
        watcher.watch({root / "link"});
        std::filesystem::rename(root / "a", root / "gone");
        std::filesystem::rename(root / "b", root / "a");
        QVERIFY(changes.wait(60'000));
        std::filesystem::remove(root / "link");
        std::filesystem::create_symlink("c/f", root / "link");
        QVERIFY(changes.wait(60'000));
        writeWholeFile(root / "c/f", "changed");
        QVERIFY(changes.wait(60'000));
    }
};

QTEST_GUILESS_MAIN(SessionTest)
#include "session_test.moc"

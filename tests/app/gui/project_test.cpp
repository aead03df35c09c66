#include "app/gui/window/command_line.h"
#include "app/session/paths.h"
#include "app/session/recent_pairs.h"
#include "engine/support/output_file.h"
#include "tests/app/gui/work_driver.h"

using namespace cutscope;

namespace {
constexpr const char* mappedAnd = "`include \"pins.vh\"\nmodule top (input a, b, se, output y, so);\n"
                                  "part p (a, b | se, t);\nINV g (.A(t), .Y(y));\nassign so = `OUT;\nendmodule\n";
constexpr const char* mappedPart = "module part (input a, b, output n);\nNAND2 u7 (a, b, n);\nendmodule\n";
constexpr const char* plainAnd = "INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = AND(a, b)\n";

// A netlist in two files, with a header and a library.
struct ProjectDriver : WorkDriver {
    ProjectDriver() {
        QDir(folder.path()).mkpath("design/inc");
        QFile::copy(samplePath("design/cells.lib"), library);
        folder.write("design/inc/pins.vh", "`define OUT a");
    }

    static void fill(const std::map<QString, QString>& fields) {
        for (const auto& [name, text] : fields) {
            retype(dialog()->findChild<QLineEdit*>(name), text);
        }
    }
    void accept() const {
        QTest::keyClick(dialog(), Qt::Key_Return);
        window->activateWindow();
    }
    void openWhole() const {
        clickTool("open");
        fill({{"left", plain},
              {"right", top + "; " + part},
              {"libraries", library},
              {"folders", folder.filePath("design/inc")},
              {"ties", "se=0"},
              {"ignored", "so"}});
        accept();
    }
    bool says(const QString& word) const {
        return eventually([&] { return verdict().contains(word); });
    }
    SignalId find(const QString& text) const {
        auto* finder = window->workspace().drawing()->findChild<QLineEdit*>("drawingFinder");
        QTest::mouseClick(finder, Qt::LeftButton);
        retype(finder, text);
        QTest::keyClick(finder, Qt::Key_Return);
        return selected().signal;
    }
    QString nameOf(SignalId signal) const {
        return signal == 0 ? QString() : QString::fromStdString(std::string(shown().pair->netlist.name(signal)));
    }

    const bool hasFolder = QDir(folder.path()).mkpath("design");
    const QString library = folder.filePath("design/cells.lib");
    const QString plain = folder.write("design/and.bench", plainAnd);
    const QString top = folder.write("design/top.v", mappedAnd);
    const QString part = folder.write("design/part.v", mappedPart);
};
} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theDialogTakesAProjectWhoseSavedWorkOpensWithoutItsFiles() {
        const ProjectDriver driver;
        driver.openWhole();
        QVERIFY(driver.says("Equivalent"));
        auto* assumptions = driver.window->findChild<QToolButton*>("assumptions");
        QVERIFY(assumptions->isVisible() && assumptions->text().startsWith("2 assumptions"));
        QTest::mouseClick(assumptions, Qt::LeftButton);
        QVERIFY(QApplication::activePopupWidget()->findChild<QLabel*>()->text().contains("'se' is 0"));
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);
        QCOMPARE(recentPairs().at(0).right.reading, driver.window->documents().document().right.reading);
        QCOMPARE(recentPairs().at(0).pairing, driver.window->documents().document().pairing);

        driver.key(QKeySequence::Save);
        const QString path = driver.pick("work.cutscope");
        const QByteArray saved = contentOf(path);
        QVERIFY(saved.contains("\"format\": 3") && saved.contains("NAND2") && !saved.contains("XOR2"));
        QVERIFY(!saved.contains(driver.folder.path().toUtf8()));
        QDir(driver.folder.filePath("design")).removeRecursively();
        const ProjectDriver other;
        other.open(path);
        QVERIFY(other.says("Equivalent"));
        QCOMPARE(other.shown().pair->assumptions.size(), 2U);
    }

    void aChangeToAnyOfItsFilesReloads() {
        const ProjectDriver driver;
        driver.openWhole();
        QVERIFY(driver.says("Equivalent"));
        driver.folder.write("design/part.v", QString(mappedPart).replace("NAND2", "NOR2").toStdString());
        QVERIFY(driver.says("Different"));
        driver.folder.write("design/cells.lib",
                            QString(contentOf(driver.library)).replace("!(A | B)", "!(A & B)").toStdString());
        QVERIFY(driver.says("Equivalent"));
        driver.folder.write("design/inc/pins.vh", "");
        QVERIFY(eventually([&] { return driver.banner("Error").message().text.contains("'OUT' is not defined"); }));
    }

    void whatIsMissingIsAskedForAndCanBeDropped() {
        const ProjectDriver driver;
        const QString gate =
            driver.folder.write("gate.v", "module m (input a, b, output y); AND2 g (a, b, y); endmodule");
        driver.drop({driver.plain, gate}, {600, 300});
        QVERIFY(eventually([&] { return driver.banner("Error").message().text.endsWith("cell 'AND2' is unknown"); }));
        QTest::mouseClick(driver.banner("Error").findChild<QPushButton*>(), Qt::LeftButton);
        QCOMPARE(WindowDriver::dialog()->findChild<QLineEdit*>("right")->text(), gate);
        ProjectDriver::fill({{"ties", "a=2"}});
        QVERIFY(!WindowDriver::dialog()->findChild<QDialogButtonBox*>()->buttons().front()->isEnabled());
        QTest::keyClick(WindowDriver::dialog(), Qt::Key_Escape);
        driver.drop({driver.library}, {600, 300});
        QVERIFY(driver.says("Equivalent"));
        driver.drop({driver.top, driver.part, gate, driver.folder.filePath("design/inc")}, {600, 650});
        QCOMPARE(WindowDriver::dialog()->findChild<QLineEdit*>("right")->text(),
                 driver.top + "; " + driver.part + "; " + gate);
        QCOMPARE(WindowDriver::dialog()->findChild<QLineEdit*>("folders")->text(),
                 driver.folder.filePath("design/inc"));
        QCOMPARE(WindowDriver::dialog()->findChild<QLineEdit*>("libraries")->text(), driver.library);
    }

    void findAndTooltipsKnowInstancesCellsAndLines() {
        const ProjectDriver driver;
        driver.openWhole();
        QVERIFY(driver.finishes());
        for (const char* text : {"p/u7", "nand2", "part.v:2"}) {
            QCOMPARE(driver.nameOf(driver.find("top.v:4")), "y");
            QCOMPARE(driver.nameOf(driver.find(text)), "t");
        }
        QVERIFY(eventually([&] {
            return driver.window->workspace().drawing()->canvas()->accessibleDescription().contains(
                "cell p/u7 (NAND2), part.v:2");
        }));
    }

    void theTablePairsRegistersThatNoNamePairs() {
        const ProjectDriver driver;
        const auto design = [&](const QString& name) {
            return driver.folder.write(
                name + ".blif",
                QString(".inputs k d\n.outputs y\n.latch d a re k\n.latch a %1 re k\n.names %1 a y\n11 1\n")
                    .arg(name)
                    .toStdString());
        };
        driver.drop({design("old"), design("new")}, {600, 300});
        // Over time, two registers with no partner and no start value may start differently.
        QVERIFY(driver.says("Different"));
        driver.window->documents().open(
            parseWindowCommandLine({"cutscope", design("old"), design("new"), "--latches", "cut"})
                .document.value_or(Document()));
        QVERIFY(eventually([] { return WindowDriver::dialog() != nullptr; }));
        auto* table = WindowDriver::dialog()->findChild<QTableView*>();
        const QModelIndex first = table->indexAt({table->viewport()->width() - 20, 4});
        QCOMPARE(first.siblingAtColumn(1).data().toString(), "old");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(first).center());
        QTest::keyClick(table->indexWidget(first), Qt::Key_Down);
        QTest::mouseClick(WindowDriver::dialog()->findChild<QDialogButtonBox*>()->buttons().front(), Qt::LeftButton);
        QVERIFY(driver.says("Equivalent"));
    }

    void aPathThatIsNotUtf8OpensAndReloads() {
        const ProjectDriver driver;
        const std::string path = driver.folder.path().toStdString() + "/caf\xe9.bench";
        writeWholeFile(path, plainAnd);
        driver.window->documents().open(
            parseWindowCommandLine({"cutscope", driver.plain, pathText(path)}).document.value_or(Document()));
        QVERIFY(driver.says("Equivalent"));
        QCOMPARE(pathBytes(recentPairs().at(0).right.path), path);
        writeWholeFile(path, QString(plainAnd).replace("AND", "OR").toStdString());
        QVERIFY(driver.says("Different"));
        // Qt cannot name this file, so it would leave it behind.
        std::filesystem::remove(path);
    }

    void theKeptFileOfFormat3OpensWholeWithoutYosys() {
        const QByteArray searched = qgetenv("PATH");
        qputenv("PATH", "/nowhere");
        const WorkDriver driver;
        driver.open(CUTSCOPE_SOURCE_DIR "/tests/app/gui/data/format_3.cutscope");
        qputenv("PATH", searched);
        QVERIFY(driver.verdict().contains("Equivalent"));
        QCOMPARE(driver.shown().pair->latches.size(), 5U);
        QCOMPARE(driver.window->documents().document().pairing.ties, (std::vector<Tie>{{"rst_n", true}}));
    }

    void whatRelease1SavedStillOpensThoughItsFilesAreNowRefused() {
        const WorkDriver driver;
        const std::string flop =
            R"({"name": "f.v", "lines": ["module m (input d, output q); \\$_DFF_P_ f (.C(lost), .D(d), .Q(q)); endmodule"]})";
        driver.open(driver.folder.write("old.cutscope", R"({"format": 1, "sources": [{"left": )" + flop +
                                                            R"(, "right": )" + flop + "}]}"));
        QVERIFY(driver.banner("Undecided").message().text.contains("nothing drives the clock"));
    }
};

QTEST_MAIN(ProjectTest)
#include "project_test.moc"

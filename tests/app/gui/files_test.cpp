#include "app/gui/exports/headless_export.h"
#include "app/gui/window/command_line.h"
#include "tests/app/gui/window_driver.h"

using namespace cutscope;

namespace {
constexpr const char* andGate = "INPUT(a)\nINPUT(b)\nOUTPUT(z)\nz = AND(a, b)\n";
} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everySampleAndAGeneratedPairOpenFromTheMenu() {
        const WindowDriver driver;
        QVERIFY(builtInSamples().size() > 1);
        for (const SamplePair& sample : builtInSamples()) {
            driver.choose("Samples", {sample.name});
            QVERIFY(driver.finishes());
            QCOMPARE(driver.window->windowTitle(), sample.document.title());
        }
        driver.choose("Samples", {"Generate"});
        WindowDriver::retype(WindowDriver::dialog()->findChild<QSpinBox*>(), "5");
        QTest::keyClick(WindowDriver::dialog(), Qt::Key_Return);
        QVERIFY(driver.finishes());
        QVERIFY(driver.window->windowTitle().contains("5_left.bench"));
        QVERIFY(driver.verdict().contains("Equivalent"));
    }

    void twoDroppedFilesOpenAndOneReplacesASide() {
        const WindowDriver driver;
        driver.drop({driver.folder.write("l.bench", andGate), driver.folder.write("r.bench", andGate)}, {600, 300});
        QVERIFY(driver.finishes());
        QCOMPARE(driver.window->windowTitle(), "l.bench ⇄ r.bench");
        driver.drop({driver.folder.write("x.bench", andGate)}, {600, 600});
        QVERIFY(driver.finishes());
        QCOMPARE(driver.window->windowTitle(), "l.bench ⇄ x.bench");
    }

    void aBadFileIsQuotedAndWhatWasOpenStays() {
        const WindowDriver driver;
        driver.openSample("gated3");
        const Snapshot before = driver.shown();
        const QString bad = driver.folder.write("bad.bench", "INPUT(a)\nOUTPUT(z)\nz = FROB(a)\n");
        driver.openByDialog(bad, bad);
        QVERIFY(driver.finishes());
        QVERIFY(driver.banner("Error").isVisible());
        QVERIFY(driver.banner("Error").message().text.startsWith(bad + ":3: "));
        QVERIFY(driver.banner("Error").message().quote.endsWith("z = FROB(a)"));
        QCOMPARE(driver.shown().result, before.result);
    }

    void unpairedPortsOfferPairingByOrderWhichRecentPairsRemember() {
        const WindowDriver driver;
        driver.openByDialog(driver.folder.write("l.bench", andGate),
                            driver.folder.write("r.bench", "INPUT(p)\nINPUT(q)\nOUTPUT(y)\ny = AND(p, q)\n"));
        QVERIFY(eventually([&] { return driver.banner("Error").isVisible(); }));
        QTest::mouseClick(WindowDriver::dialog()->findChild<QPushButton*>("Pair by Order"), Qt::LeftButton);
        QTest::keyClick(WindowDriver::dialog(), Qt::Key_Return);
        driver.window->activateWindow();
        QVERIFY(driver.finishes());
        QVERIFY(driver.verdict().contains("Equivalent"));
        driver.openSample("gated3");
        driver.choose("File", {"Open Recent", "l.bench"});
        QVERIFY(driver.finishes());
        QCOMPARE(driver.window->windowTitle(), "l.bench ⇄ r.bench");
    }

    void aChangedFileReloadsAndTheSelectionFollowsByName() {
        const WindowDriver driver;
        driver.openByDialog(driver.folder.write("l.bench", andGate), driver.folder.write("r.bench", andGate));
        QVERIFY(driver.finishes());
        driver.window->selection().select({1, driver.shown().pair->outputs[0].right, {}, {}});
        driver.folder.write("l.bench", "INPUT(a)\nINPUT(b)\nOUTPUT(z)\nn = NOT(a)\nz = AND(n, b)\n");
        QVERIFY(eventually([&] { return driver.verdict().contains("Different"); }));
        QCOMPARE(driver.selected().signal, driver.shown().pair->outputs[0].right);
        QCOMPARE(driver.selected().cut, 1);
        driver.folder.write("l.bench", std::string(andGate) + "INPUT(spare)\n");
        QVERIFY(eventually([&] { return driver.verdict().contains("Equivalent"); }));
        QVERIFY(driver.banner("Notice").isVisible());
    }

    void theMenuExportsTheDrawing() {
        const WindowDriver driver;
        driver.openSample("full_adder");
        driver.choose("File", {"Export", "Drawing as PNG"});
        auto* name = WindowDriver::dialog()->findChild<QLineEdit*>("fileNameEdit");
        // Typing the path would open the completer's list, which then takes the Return key.
        name->setText(driver.folder.filePath("out"));
        QTest::keyClick(name, Qt::Key_Return);
        QVERIFY(eventually(
            [&] { return driver.window->workspace().findChild<QLabel*>("toast")->text() == "Exported out.png"; }));
        QVERIFY(!QImage(driver.folder.filePath("out.png")).isNull());
    }

    void exportWithoutAWindowWritesTheFileOrSaysWhyNot() {
        const UserFolder folder;
        const QString path = folder.filePath("out.svg");
        QVERIFY(exportWithoutWindow(sampleDocument("gated3"), {}, 99, path).value_or("").contains("no cut 99"));
        QVERIFY(exportWithoutWindow(Document::onDisk(path, path), {}, {}, path).value_or("").startsWith(path));
        QVERIFY(!QFile::exists(path));
        QCOMPARE(exportWithoutWindow(sampleDocument("gated3"), {}, 2, path).value_or(""), "");
        QVERIFY(QFile::exists(path));
    }

    void theCommandLineIsReadOrRefused() {
        const WindowCommandLine line = parseWindowCommandLine(
            QString("cutscope l r --match order --cuts=levels --export o.pdf --cut 3").split(' '));
        QCOMPARE(line.document.value_or(Document()).pairing.match, PortMatch::Order);
        QCOMPARE(line.options.cuts, CutMode::Levels);
        QCOMPARE(line.cut, 3);
        for (const QString bad : {"l", "--export o.svg", "l r --cut 1", "l r --export o.svg --cut x", "--cuts odd",
                                  "--odd", "l r --export"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parseWindowCommandLine(("cutscope " + bad).split(' ')));
        }
    }

    void theNextWindowRemembersTheAppearanceAndThePanes() {
        WindowDriver driver;
        driver.choose("View", {"Appearance", "Dark"});
        QVERIFY(eventually([&] { return Theme::of(driver.window->palette()).paper == Theme::dark().paper; }));
        qobject_cast<QSplitter*>(driver.window->workspace().drawing()->parent())->setSizes({780, 499});
        driver.window->close();
        Appearance appearance;
        MainWindow next(appearance);
        next.show();
        QCOMPARE(appearance.scheme(), ColorScheme::Dark);
        QVERIFY(eventually([&] { return next.workspace().tabs()->width() == 499; }));
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"

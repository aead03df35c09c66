#include "engine/formats/read_circuit.h"
#include "engine/relaxation/formula_text.h"
#include "tests/views/drawing_samples.h"
#include "views/drawing/export.h"

#include <QtTest>
#include <future>

namespace cutscope {
namespace {

QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

// Empty unless the file is well-formed.
QStringList textsOfSvg(const QString& path) {
    QXmlStreamReader reader(bytesOf(path));
    QStringList texts;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
            texts << reader.readElementText();
        }
    }
    return reader.hasError() ? QStringList() : texts;
}

} // namespace

class DrawingExportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anSvgHoldsTheCutsFormula() {
        const ExportJob job(gatedSnapshot(3), 2);
        const QString path = m_folder.filePath("formula.svg");
        QVERIFY(!exportDrawing(job, path));
        const CheckResult& result = *job.snapshot.result;
        QVERIFY(!result.formulaOf(2).empty());
        for (const std::size_t relation : result.formulaOf(2)) {
            const std::string line = joined(relationText(*job.snapshot.pair, result.relations[relation]));
            QVERIFY2(textsOfSvg(path).join(u' ').simplified().contains(QString::fromStdString(line)), line.c_str());
        }
    }

    void namesStayPlainText() {
        Budget budget;
        const Circuit circuit = parseCircuit("aag 1 1 0 1 0\n2\n3\ni0 <b>&\"\\\no0 z\x01</text>\n", "<i>&.aag", budget);
        const QString path = m_folder.filePath("names.svg");
        QVERIFY(!exportDrawing({checkedSnapshot(circuit, circuit), 0}, path));
        QVERIFY(textsOfSvg(path).contains("<b>&\"\\′"));
    }

    void aWorkerThreadWritesPngAndPdf() {
        ExportJob job(gatedSnapshot(3), 2);
        job.theme = Theme::dark();
        for (const char* name : {"thread.PNG", "thread.pdf"}) {
            QVERIFY(!std::async(std::launch::async, exportDrawing, job, m_folder.filePath(name)).get());
        }
        QCOMPARE(QImage(m_folder.filePath("thread.PNG")).pixelColor(0, 0), job.theme.paper);
        QVERIFY(bytesOf(m_folder.filePath("thread.pdf")).startsWith("%PDF"));
    }

    void aLargePairGivesABoundedPage() {
        const ExportJob job(gatedSnapshot(48), 2);
        QVERIFY(!exportDrawing(job, m_folder.filePath("large.svg")));
        QVERIFY(textsOfSvg(m_folder.filePath("large.svg")).last().endsWith("more relations"));
        QVERIFY(bytesOf(m_folder.filePath("large.svg")).size() < 4'000'000);
    }

    void aFailureNamesTheFileAndLeavesItAlone() {
        const Snapshot snapshot = gatedSnapshot(2);
        const QString kept = m_folder.filePath("kept.svg");
        QVERIFY(!exportDrawing({snapshot, 0}, kept));
        const QByteArray before = bytesOf(kept);
        const std::vector<std::pair<ExportJob, QString>> failures{{{snapshot, 99}, kept},
                                                                  {{}, kept},
                                                                  {{snapshot, 0}, m_folder.filePath("drawing.gif")},
                                                                  {{snapshot, 0}, m_folder.filePath("none/a.svg")}};
        for (const auto& [job, path] : failures) {
            QVERIFY(exportDrawing(job, path).value_or(QString()).startsWith(path));
        }
        QCOMPARE(bytesOf(kept), before);
    }

private:
    QTemporaryDir m_folder;
};

} // namespace cutscope

QTEST_MAIN(cutscope::DrawingExportTest)
#include "drawing_export_test.moc"

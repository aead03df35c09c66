#include "app/session/samples.h"

#include "engine/circuit/generators.h"
#include "engine/formats/writers/circuit_writers.h"
#include "engine/pqe/qdimacs.h"
#include "views/models/wording.h"

#include <QDir>

namespace cutscope {

namespace {
CircuitFile sampleFile(const QString& name, const QString& side) {
    const QDir folder(":/samples");
    const QString fileName = folder.entryList({name + '_' + side + ".*"}).value(0);
    return CircuitFile::inMemory(fileName, builtInFile(folder.filePath(fileName)));
}
} // namespace

std::string builtInFile(const QString& path) {
    QFile file(path);
    return file.open(QFile::ReadOnly) ? file.readAll().toStdString() : "";
}

Document sampleDocument(const QString& name) {
    return {sampleFile(name, "left"), sampleFile(name, "right"), {}, nullptr};
}

std::vector<SamplePair> builtInSamples() {
    std::vector<SamplePair> samples;
    for (const QString& fileName : QDir(":/samples").entryList({"*_left.*"})) {
        const QString name = fileName.left(fileName.lastIndexOf("_left."));
        Document document = sampleDocument(name);
        const QString firstLine = fromUtf8(*document.left.content).section('\n', 0, 0);
        const bool isComment = firstLine.startsWith("# ") || firstLine.startsWith("// ");
        samples.push_back({name, isComment ? firstLine.section(' ', 1).trimmed() : "", std::move(document)});
    }
    return samples;
}

std::vector<SampleProblem> builtInProblems() {
    std::vector<SampleProblem> problems;
    for (const QFileInfo& file : QDir(":/samples").entryInfoList({"*.pqe"})) {
        Budget budget;
        const PqeFile read = parseQdimacs(builtInFile(file.filePath()), file.fileName().toStdString(), budget);
        problems.push_back({file.baseName(), fromUtf8(read.description), file.filePath()});
    }
    return problems;
}

Document generatedDocument(const QString& family, int bits) {
    const auto [left, right] = generatePair(family.toStdString(), bits);
    const QString prefix = family + QString::number(bits);
    return {CircuitFile::inMemory(prefix + "_left.bench", benchText(left)),
            CircuitFile::inMemory(prefix + "_right.bench", benchText(right)),
            {},
            nullptr};
}

} // namespace cutscope

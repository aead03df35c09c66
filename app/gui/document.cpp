#include "app/gui/document.h"

#include "engine/formats/read_circuit.h"
#include "views/models/wording.h"

#include <QFileInfo>

namespace cutscope {

namespace {
constexpr qsizetype longestQuotedLine = 200;

Circuit readAndParse(CircuitFile& file, Budget& budget) {
    if (!file.content) {
        file.content = std::make_shared<const std::string>(readFileContent(QFile::encodeName(file.path).toStdString()));
    }
    return parseCircuit(*file.content, (file.path.isEmpty() ? file.name : file.path).toStdString(), budget);
}
} // namespace

LoadFailure failureOf(const InputError& error) {
    QString line = fromUtf8(error.lineText()).trimmed();
    if (line.size() > longestQuotedLine) {
        line = line.left(longestQuotedLine) + "…";
    }
    return {fromUtf8(error.what()), line.isEmpty() ? line : QString::number(error.line()) + " │ " + line, {}};
}

CircuitFile CircuitFile::onDisk(const QString& path) {
    const QFileInfo info(path);
    return {info.fileName(), info.absoluteFilePath(), nullptr};
}

CircuitFile CircuitFile::inMemory(const QString& name, std::string content) {
    return {name, {}, std::make_shared<const std::string>(std::move(content))};
}

Document Document::onDisk(const QString& left, const QString& right, PortMatch match) {
    return {CircuitFile::onDisk(left), CircuitFile::onDisk(right), match, nullptr};
}

std::variant<Document, LoadFailure> loadDocument(const DocumentSource& source, Budget& budget) {
    Document document;
    try {
        document = source();
        const Circuit left = readAndParse(document.left, budget);
        const Circuit right = readAndParse(document.right, budget);
        document.pair = std::make_shared<const CircuitPair>(pairCircuits(left, right, document.match));
        return document;
    } catch (const PairingError& error) {
        LoadFailure failure = failureOf(error);
        if (std::exchange(document.match, PortMatch::Order) == PortMatch::Name) {
            failure.byOrder = document;
        }
        return failure;
    } catch (const InputError& error) {
        return failureOf(error);
    } catch (const std::bad_alloc&) {
        return LoadFailure{"There is not enough memory for these circuits.", {}, {}};
    } catch (const std::exception& error) {
        return LoadFailure{fromUtf8(error.what()), {}, {}};
    }
}

} // namespace cutscope

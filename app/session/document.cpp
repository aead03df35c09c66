#include "app/session/document.h"

#include "app/session/paths.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {
constexpr qsizetype longestQuotedLine = 200;

Circuit readAndParse(CircuitFile& file, Budget& budget) {
    const std::string source = file.source();
    if (!file.content) {
        file.content = std::make_shared<const std::string>(readFileContent(source, budget));
    }
    // A built-in or generated circuit reads no file, as saved work does not.
    ReadOptions options = file.saved.value_or(file.reading);
    options.isSavedWork = options.isSavedWork || file.path.isEmpty();
    auto [circuit, saved] = parseDesign(*file.content, source, budget, std::move(options));
    file.saved = std::move(saved);
    Circuit ports{source, {}, circuit.inputs, circuit.outputs, circuit.latches, 0, circuit.hasNames, {}};
    ports.topCandidates = circuit.topCandidates;
    file.ports = std::make_shared<const Circuit>(std::move(ports));
    return std::move(circuit);
}

// A message of the engine ends with advice for the command line, which a button stands for in the window.
LoadFailure withRemedy(const InputError& error, Remedy remedy, Document document, Side side) {
    LoadFailure failure = failureOf(error);
    if (const qsizetype advice = failure.message.lastIndexOf("; ");
        advice > 0 && failure.message.indexOf(" -", advice) > 0) {
        failure.message.truncate(advice);
    }
    failure.remedy = remedy;
    failure.document = std::move(document);
    failure.side = side;
    return failure;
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
    const std::string whole = absolutePath(pathBytes(path));
    return {fileNameOf(whole), pathText(whole), nullptr};
}

QString CircuitFile::label() const {
    return name + (reading.files.empty() ? QString() : " +" + QString::number(reading.files.size())) +
           (isEdited ? " (edited)" : "");
}

void CircuitFile::forgetContent() {
    saved.reset();
    content = path.isEmpty() ? content : nullptr;
}

std::string CircuitFile::source() const {
    return pathBytes(path.isEmpty() ? name : path);
}

SourceFiles Document::sourceFiles() const {
    SourceFiles all;
    for (const Side side : bothSides) {
        const CircuitFile& own = file(side);
        const ReadOptions options = own.saved.value_or(ReadOptions());
        for (const std::vector<SourceFile>& files :
             {{SourceFile{own.source(), own.content}}, options.files, options.included}) {
            for (const SourceFile& each : files) {
                if (const SourceKey key{side, each.path};
                    each.content && std::ranges::count(all, key, &SourceDocument::key) == 0) {
                    all.push_back({key, each.content});
                }
            }
        }
    }
    return all;
}

std::vector<std::string> CircuitFile::paths() const {
    if (path.isEmpty()) {
        return {};
    }
    std::vector<std::string> all{pathBytes(path)};
    for (const auto& files : {reading.files, reading.libraries, saved.value_or(reading).included}) {
        std::ranges::transform(files, std::back_inserter(all), &SourceFile::path);
    }
    return all;
}

CircuitFile CircuitFile::inMemory(const QString& name, std::string content) {
    return {name, {}, std::make_shared<const std::string>(std::move(content))};
}

Document Document::onDisk(const QString& left, const QString& right, const PairArguments& arguments) {
    Document document{CircuitFile::onDisk(left), CircuitFile::onDisk(right), arguments.pairing, nullptr};
    for (const Side side : {Side::Left, Side::Right}) {
        ReadOptions& reading = document.file(side).reading = arguments.reading(side);
        for (std::vector<SourceFile>* files : {&reading.files, &reading.libraries}) {
            std::ranges::for_each(*files, [](SourceFile& file) { file.path = absolutePath(file.path); });
        }
        std::ranges::transform(reading.includeFolders, reading.includeFolders.begin(), absolutePath);
    }
    return document;
}

PairArguments Document::arguments() const {
    const auto given = [](const CircuitFile& file) { return file.path.isEmpty() ? ReadOptions() : file.reading; };
    PairArguments arguments{given(left.path.isEmpty() ? right : left),
                            {given(left).top, given(right).top},
                            {given(left).files, given(right).files},
                            left.path.isEmpty() && right.path.isEmpty() ? Pairing() : pairing};
    arguments.both.top.clear();
    arguments.both.files.clear();
    arguments.both.yosys = given(left).yosys || given(right).yosys;
    return arguments;
}

std::variant<Document, LoadFailure> loadDocument(const DocumentSource& source, Budget& budget) {
    Document document;
    Side side = Side::Left;
    try {
        document = source();
        const Circuit left = readAndParse(document.left, budget);
        side = Side::Right;
        const Circuit right = readAndParse(document.right, budget);
        document.pair = std::make_shared<const CircuitPair>(pairCircuits(left, right, document.pairing));
        return document;
    } catch (const PairingError& error) {
        return withRemedy(error, Remedy::PairPorts, document, side);
    } catch (const NeedsYosysError& error) {
        return withRemedy(error, Remedy::UseYosys, document, side);
    } catch (const UnknownCellError& error) {
        return withRemedy(error, Remedy::AddFiles, document, side);
    } catch (const TopModuleError& error) {
        // Pairing, too, may find that a guess will not do.
        side = document.right.saved && error.file() == pathBytes(document.left.path) ? Side::Left : side;
        LoadFailure failure = withRemedy(error, Remedy::ChooseTop, document, side);
        std::ranges::transform(error.candidates, std::back_inserter(failure.modules),
                               [](const std::string& name) { return fromUtf8(name); });
        return failure;
    } catch (const InputError& error) {
        LoadFailure failure = failureOf(error);
        failure.document = document;
        failure.side = side;
        failure.line = error.line();
        return failure;
    } catch (const std::bad_alloc&) {
        return LoadFailure{"There is not enough memory for these circuits.", {}, {}};
    } catch (const std::exception& error) {
        return LoadFailure{fromUtf8(error.what()), {}, {}};
    }
}

} // namespace cutscope

#pragma once

#include "app/options/pair_flags.h"
#include "engine/relaxation/check.h"
#include "views/models/source_files.h"

#include <QStringList>

#include <variant>

namespace cutscope {

// One circuit's text, so that a document stands without its files.
struct CircuitFile {
    QString name;
    QString path; // absolute, as pathText() has it; empty for a sample or a generated circuit
    std::shared_ptr<const std::string> content; // null until the file is read
    ReadOptions reading = {};                   // as the user gave them
    std::optional<ReadOptions> saved = {};      // as in Reading, once it has been read
    std::shared_ptr<const Circuit> ports = {};  // the circuit without its gates; null until it is parsed

    // Text that the user has put in place of the content, and that is not read yet or has a fault.
    std::shared_ptr<const std::string> draft = {};
    bool isEdited = false;

    static CircuitFile onDisk(const QString& path);
    static CircuitFile inMemory(const QString& name, std::string content);

    // "cpu.v +3" for one of four files.
    QString label() const;
    const std::shared_ptr<const std::string>& text() const { return draft ? draft : content; }
    // So that the next load takes it from disk again, if it is there.
    void forgetContent();
    // What messages and origins call the file.
    std::string source() const;
    // All the files on disk that it was read from.
    std::vector<std::string> paths() const;
};

// What is open: all that a run depends on.
struct Document {
    CircuitFile left;
    CircuitFile right;
    Pairing pairing;
    std::shared_ptr<const CircuitPair> pair; // null until it is loaded

    static Document onDisk(const QString& left, const QString& right, const PairArguments& arguments = {});
    // Less what is not on disk.
    PairArguments arguments() const;

    CircuitFile& file(Side side) { return side == Side::Left ? left : right; }
    const CircuitFile& file(Side side) const { return side == Side::Left ? left : right; }
    // Once it is loaded.
    SourceFiles sourceFiles() const;
    // The pair, and so each verdict on it, is then not of the text that the user sees.
    bool hasDraft() const { return left.draft || right.draft; }
    bool isSameAs(const Document& other) const {
        return pair == other.pair && left.draft == other.left.draft && right.draft == other.right.draft;
    }
    QString title() const { return left.label() + " ⇄ " + right.label(); }
};

// Says what to load. It is called on the loading thread, where generating a large pair may take its time.
using DocumentSource = std::function<Document()>;

// What the user can do about a failure, short of editing a file.
enum class Remedy { None, PairPorts, ChooseTop, UseYosys, AddFiles };

struct LoadFailure {
    QString message;  // "file:line: cause"
    QString lineText; // with its number; empty when the fault is on no line
    Remedy remedy = Remedy::None;
    // For the remedy: what was loaded so far, the file at fault, and its modules.
    Document document = {};
    Side side = Side::Left;
    QStringList modules = {};
    bool isReload = false;
    std::size_t line = 0;
};

LoadFailure failureOf(const InputError& error);

// Reads what is not read yet, parses both circuits and pairs them.
std::variant<Document, LoadFailure> loadDocument(const DocumentSource& source, Budget& budget);

} // namespace cutscope

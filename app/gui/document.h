#pragma once

#include "engine/formats/pairing.h"
#include "engine/relaxation/check.h"

#include <QString>

#include <variant>

namespace cutscope {

// One circuit's text, so that a document stands without its files.
struct CircuitFile {
    QString name;
    QString path;                               // absolute; empty for a sample or a generated circuit
    std::shared_ptr<const std::string> content; // null until the file is read

    static CircuitFile onDisk(const QString& path);
    static CircuitFile inMemory(const QString& name, std::string content);
};

// What is open: all that a run depends on.
struct Document {
    CircuitFile left;
    CircuitFile right;
    PortMatch match = PortMatch::Name;
    std::shared_ptr<const CircuitPair> pair; // null until it is loaded

    static Document onDisk(const QString& left, const QString& right, PortMatch match = PortMatch::Name);

    CircuitFile& file(Side side) { return side == Side::Left ? left : right; }
    QString title() const { return left.name + " ⇄ " + right.name; }
};

// Says what to load. It is called on the loading thread, where generating a large pair may take its time.
using DocumentSource = std::function<Document()>;

struct LoadFailure {
    QString message;  // "file:line: cause"
    QString lineText; // with its number; empty when the fault is on no line
    // The same files to be paired by order, where that may cure it.
    std::optional<Document> byOrder;
};

LoadFailure failureOf(const InputError& error);

// Reads what is not read yet, parses both circuits and pairs them.
std::variant<Document, LoadFailure> loadDocument(const DocumentSource& source, Budget& budget);

} // namespace cutscope

#include "engine/formats/circuit_writers.h"

#include "engine/support/input_error.h"
#include "engine/support/text.h"

namespace cutscope {

WrittenFormat writtenFormatOf(const std::string& path) {
    const std::string name = lowerCase(path);
    if (name.ends_with(".aag") || name.ends_with(".aig")) {
        return name.ends_with(".aag") ? WrittenFormat::AsciiAiger : WrittenFormat::BinaryAiger;
    }
    if (!name.ends_with(".blif")) {
        throw InputError(path, 0, "the ending chooses the format; use .blif, .aag or .aig");
    }
    return WrittenFormat::Blif;
}

void writeCircuit(const Circuit& circuit, std::span<const CutSpan> spans, WrittenFormat format, const TextSink& sink) {
    if (format == WrittenFormat::Blif) {
        writeBlif(circuit, spans, sink);
    } else {
        writeAiger(circuit, spans, format == WrittenFormat::AsciiAiger, sink);
    }
}

std::string circuitText(const Circuit& circuit, WrittenFormat format) {
    std::string text;
    writeCircuit(circuit, {}, format, [&text](std::string_view more) { text += more; });
    return text;
}

} // namespace cutscope

#include "engine/formats/writers/circuit_writers.h"

#include "engine/support/input_error.h"
#include "engine/support/text.h"

#include <array>

namespace cutscope {

namespace {
constexpr std::array<std::string_view, 5> endings{".blif", ".aag", ".aig", ".bench", ".v"};
} // namespace

std::string_view endingOf(WrittenFormat format) {
    return endings[static_cast<std::size_t>(format)];
}

WrittenFormat writtenFormatOf(const std::string& path, WrittenFormat last) {
    const auto count = static_cast<std::size_t>(last) + 1;
    std::string choices;
    for (std::size_t index = 0; index < count; ++index) {
        if (lowerCase(path).ends_with(endings[index])) {
            return static_cast<WrittenFormat>(index);
        }
        choices.append(index == 0 ? "" : index + 1 < count ? ", " : " or ") += endings[index];
    }
    throw InputError(path, 0, "the ending chooses the format; use " + choices);
}

void writeCircuit(const Circuit& circuit, std::span<const CutSpan> spans, WrittenFormat format, const TextSink& sink) {
    if (format == WrittenFormat::Blif) {
        writeBlif(circuit, spans, sink);
    } else {
        writeAiger(circuit, spans, format == WrittenFormat::AsciiAiger, sink);
    }
}

std::string circuitText(const Circuit& circuit, WrittenFormat format) {
    if (format == WrittenFormat::Bench || format == WrittenFormat::Verilog) {
        return format == WrittenFormat::Bench ? benchText(circuit) : verilogText(circuit);
    }
    std::string text;
    writeCircuit(circuit, {}, format, [&text](std::string_view more) { text += more; });
    return text;
}

} // namespace cutscope

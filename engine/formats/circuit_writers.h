#pragma once

#include "engine/circuit/circuit.h"
#include "engine/circuit/levels.h"

#include <functional>

namespace cutscope {

enum class WrittenFormat { Blif, AsciiAiger, BinaryAiger };
// By the ending of a file's name: .blif, .aag or .aig. Throws InputError for any other.
WrittenFormat writtenFormatOf(const std::string& path);

using TextSink = std::function<void(std::string_view)>;

// With `spans`, one for each signal, a signal x is buffered across its span: it is `x@5` on cut 5, a gate reads the cut
// before its own, and an output the end of its span. There may be many millions of buffers, so no circuit holds them.
// Names that BLIF cannot hold are respelt, and stay distinct.
void writeBlif(const Circuit& circuit, std::span<const CutSpan> spans, const TextSink& sink);
// AIGER has no buffer, so a buffer becomes the AND of a signal with itself, and keeps its level.
void writeAiger(const Circuit& circuit, std::span<const CutSpan> spans, bool isAscii, const TextSink& sink);
void writeCircuit(const Circuit& circuit, std::span<const CutSpan> spans, WrittenFormat format, const TextSink& sink);

std::string circuitText(const Circuit& circuit, WrittenFormat format);

} // namespace cutscope

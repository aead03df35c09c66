#pragma once

#include "engine/circuit/circuit.h"
#include "engine/circuit/levels.h"

#include <functional>

namespace cutscope {

enum class WrittenFormat { Blif, AsciiAiger, BinaryAiger, Bench, Verilog };
// By the ending of a file's name: .blif, .aag, .aig, .bench or .v. Throws InputError for any other, or one after
// `last`.
WrittenFormat writtenFormatOf(const std::string& path, WrittenFormat last = WrittenFormat::BinaryAiger);

std::string_view endingOf(WrittenFormat format);

using TextSink = std::function<void(std::string_view)>;

// With `spans`, one for each signal, a signal x is buffered across its span: it is `x@5` on cut 5, a gate reads the cut
// before its own, and an output the end of its span. There may be many millions of buffers, so no circuit holds them.
// Names that BLIF cannot hold are respelt, and stay distinct.
void writeBlif(const Circuit& circuit, std::span<const CutSpan> spans, const TextSink& sink);
// AIGER has no buffer, so a buffer becomes the AND of a signal with itself, and keeps its level.
void writeAiger(const Circuit& circuit, std::span<const CutSpan> spans, bool isAscii, const TextSink& sink);
// In one of those formats.
void writeCircuit(const Circuit& circuit, std::span<const CutSpan> spans, WrittenFormat format, const TextSink& sink);

// BENCH has no tables and no negated pins, so these become gates of their own.
std::string benchText(const Circuit& circuit);
// One flat module of assignments, with Yosys's simple cells as its registers.
std::string verilogText(const Circuit& circuit);
std::string circuitText(const Circuit& circuit, WrittenFormat format);

} // namespace cutscope

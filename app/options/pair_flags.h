#pragma once

#include "app/options/flag.h"
#include "engine/formats/read_circuit.h"

namespace cutscope {

// How two circuits are read and paired.
struct PairArguments {
    ReadOptions both;
    std::array<std::string, 2> tops; // by side, in place of the one in `both`
    std::array<std::vector<SourceFile>, 2> files;
    Pairing pairing;

    ReadOptions reading(Side side) const;
};

// These flags mean the same in both programs. They write to their argument.
std::vector<Flag> readingFlags(ReadOptions& reading);
std::vector<Flag> pairFlags(PairArguments& arguments);

// Flags and their values in turn, which give these arguments again, less a table of ports.
std::vector<std::string> flagWords(const PairArguments& arguments);
// It skips what it cannot take.
PairArguments argumentsOfWords(std::span<const std::string> words);

} // namespace cutscope

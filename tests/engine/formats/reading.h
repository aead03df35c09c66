#pragma once

#include "engine/formats/read_circuit.h"

#include <gtest/gtest.h>

namespace cutscope {

using Strings = std::vector<std::string>;

Circuit parsed(std::string_view content, const std::string& source = "file");

// Each output's values for inputs 0, 1, 2, …, the first input being the lowest bit: AND is "0001". Latches count as
// further inputs and outputs. Up to six inputs.
Strings outputColumns(const Circuit& circuit);

// Each gate as "name=op(a,!b)".
Strings gateLines(const Circuit& circuit);

// Reading fails on that line, and the cause holds those words.
testing::AssertionResult isRefused(std::string_view content, std::size_t line, std::string_view words);

testing::AssertionResult someLineHolds(const Strings& lines, std::string_view words);

} // namespace cutscope

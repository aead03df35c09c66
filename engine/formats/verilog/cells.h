#pragma once

#include "engine/formats/verilog/terms.h"

#include <functional>

namespace cutscope::verilog {

// One of the simple cells of Yosys, such as $_AND_.
struct Cell {
    // In the order of Yosys's own definition. Each has one bit, and the last is the output.
    std::vector<std::string> pins;
    // The output from the pins; for a flip-flop, its next value, with the present one as the last bit.
    std::function<Bit(Terms&, const Bits&)> function;
    bool isFlipFlop = false;
    char clockEdge = 0; // 'P' or 'N', if the second pin is a clock
};

std::optional<Cell> yosysCell(std::string_view name);

} // namespace cutscope::verilog

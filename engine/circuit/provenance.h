#pragma once

#include "engine/circuit/circuit_pair.h"

#include <vector>

namespace cutscope {

// "alu.v:14", with the file by its last name.
std::string shortPlace(const Origin& origin);

// "cell _12_ (nand2_1), net.v:14, from alu.v:3", with files by their last names. Empty for a gate that no file holds.
std::string describeOrigin(const Origin& origin);

// Without the library's prefix.
std::string shortCellName(const std::string& type);

// "_12_ nand2_1", without the instance's path and the library's prefix. Empty for a gate that is no cell's.
std::string cellLabel(const Origin& origin);

// For the state of a register, a line each on its clock, its other pins, its start value and its other names.
std::vector<std::string> describeRegister(const CircuitPair& pair, SignalId signal);

} // namespace cutscope

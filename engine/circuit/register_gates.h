#pragma once

#include <string_view>

namespace cutscope {

// Whether a reader has put the gate around a register, for its enable, its clock gate or its asynchronous pins.
bool belongsToRegister(std::string_view gateName);

// Whether it is the gate that gives a register's value once the asynchronous pins have acted.
bool showsRegister(std::string_view gateName);

// The user's name for a signal's net. That of such a gate is the register's.
std::string_view netName(std::string_view signalName);

} // namespace cutscope

#pragma once

#include "engine/circuit/netlist.h"

#include <functional>

namespace cutscope {

constexpr std::size_t widestPlainParity = 3;

// The clauses of one gate, with `output` and `pins` for its signals. Only a parity or a cover with many fan-ins needs
// variables of its own, which it gets from `newVariable` and defines.
Cnf gateClauses(const Netlist& netlist, SignalId gate, Literal output, std::span<const Literal> pins,
                const std::function<Variable()>& newVariable);

} // namespace cutscope

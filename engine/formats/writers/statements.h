#pragma once

#include "engine/circuit/named_gate.h"

#include <functional>

namespace cutscope {

// Gives a name like this one that nothing has yet.
using FreshName = std::function<std::string(const std::string&)>;
// How a net is written in Verilog.
using Spelling = std::function<std::string(const std::string&)>;

// The same function with no table and no negated pin, which BENCH lacks. The gate itself comes last.
std::vector<NamedGate> plainGates(const NamedGate& gate, const FreshName& fresh);
// Of a plain gate. Each statement ends its line.
std::string benchStatement(const NamedGate& gate);
std::string blifStatement(const NamedGate& gate, const FreshName& fresh);

// Escaped where it has to be.
std::string verilogName(std::string_view name);
// It nests three deep at most, and its lines are short, however many pins the gate has.
std::string verilogExpression(const NamedGate& gate, const Spelling& spelling);

} // namespace cutscope

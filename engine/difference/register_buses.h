#pragma once

#include "engine/relaxation/formula_text.h"

namespace cutscope {

// A side's registers as buses, with their states as the bits, the least significant first.
struct RegisterBus {
    std::string name;
    std::vector<SignalId> bits;
};
std::vector<RegisterBus> registerBuses(const CircuitPair& pair, Side side);
// "state[1:0]″"
FormulaToken busToken(const CircuitPair& pair, const RegisterBus& bus);

// The relation between the registers of a pair that is compared over time, a line for each bus that it says much of.
// Those that equal their namesakes share the last line.
std::vector<FormulaText> relationByBuses(const CircuitPair& pair, const CheckResult& result);

} // namespace cutscope

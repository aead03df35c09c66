#pragma once

#include "engine/circuit/netlist.h"

namespace cutscope {

// A register of a pair that is compared over time. Its state is an input of the pair, on its own side.
struct Register {
    std::size_t port = 0; // among the pair's inputs
    SignalId state = 0;
    SignalId next = 0; // what it holds one cycle later
    // A constant, its own state if it starts at any value, or the state of a register of that kind.
    Literal start = {};
    Literal namesake = {};  // the state of one of the other side, or 0
    Literal undefined = {}; // `next` is x

    bool startsAnyhow() const { return start == Literal(state); }
};

// What makes one pass through a pair's gates a cycle of a run. Every register moves once a cycle.
struct Machine {
    std::vector<Register> registers;
    std::vector<Literal> reset = {}; // inputs that hold for the first cycles, in which no output is compared
    std::size_t resetCycles = 0;
    Literal constraints = Literal::constant(true); // only a cycle that meets them counts
};

} // namespace cutscope

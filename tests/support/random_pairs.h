#pragma once

#include "engine/circuit/circuit.h"
#include "engine/circuit/circuit_pair.h"

#include <random>

namespace cutscope {

struct CircuitShape {
    int inputs = 5;
    int gates = 20;
    int outputs = 3;
};

// Gates of every kind, with negated fan-ins, constants, and outputs that share a driver or are inputs.
Circuit randomLogic(std::mt19937& random, CircuitShape shape);

// The same function from other gates: each gate is kept, or becomes a sum of products or a tree of multiplexers.
Circuit rebuilt(const Circuit& circuit, std::mt19937& random);

// One gate has a fan-in negated, which need not change the function.
Circuit mutated(const Circuit& circuit, std::mt19937& random);

// Seeds give equal and mutated pairs in turn, some with an input that only one side has.
CircuitPair seededPair(unsigned seed, CircuitShape largest = {8, 40, 4});

CircuitPair familyPair(std::string_view family, int bits, bool swapped = false);
CircuitPair benchPair(std::string_view left, std::string_view right);
SignalId signalNamed(const CircuitPair& pair, Side side, std::string_view name);

// A multiplier against itself with the operands exchanged: equivalent, and from about 10 bits too hard to prove.
CircuitPair commutedMultipliers(int bits);

} // namespace cutscope

#pragma once

#include "engine/circuit/patterns.h"

namespace cutscope {

// A lane in neither word is unknown.
struct KnownBits {
    Word ones = 0;
    Word zeros = 0;
};

struct KnownBitLogic {
    static KnownBits constant(bool value) { return {maskOf(value), maskOf(!value)}; }
    static KnownBits negation(KnownBits a) { return {a.zeros, a.ones}; }
    static KnownBits conjunction(KnownBits a, KnownBits b) { return {a.ones & b.ones, a.zeros | b.zeros}; }
    static KnownBits parity(KnownBits a, KnownBits b) {
        return {(a.ones & b.zeros) | (a.zeros & b.ones), (a.ones & b.ones) | (a.zeros & b.zeros)};
    }
};

KnownBits valueOf(const std::vector<KnownBits>& values, Literal literal);
// Simulation in three values. `values` comes with the inputs' set.
void simulate(const Netlist& netlist, std::vector<KnownBits>& values);

} // namespace cutscope

#pragma once

#include "engine/formats/pairing.h"

namespace cutscope {

struct MachinePair {
    Circuit left;
    Circuit right;
    Pairing pairing;
};

// A random machine against one whose registers are inverted, recoded, retimed or enabled. Odd seeds mutate it. Seeds
// also choose among stated start values, unknown ones, and a reset.
MachinePair seededMachines(unsigned seed);

// By a search of all the states of both: the first cycle in which an output can differ, if there is one.
std::optional<std::size_t> firstDifferingCycle(const MachinePair& machines);

} // namespace cutscope

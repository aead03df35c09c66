#pragma once

#include "engine/relaxation/relation.h"
#include "engine/sweep/miter.h"

namespace cutscope {

// Signals of one side as functions of the other side's. A definition may also use an earlier signal of its own side
// (a guard that only this side decodes) and an input that only this side has.
struct Definitions {
    Side side = Side::Left;
    std::vector<Relation> relations; // at most one a signal, in the order of the signals, on no cuts yet
};

// Reads the definitions off a miter, for the side that then has fewer signals without one. `classes` maps the nodes
// that count as equal to one edge; the definitions are proved if those equalities are.
Definitions findDefinitions(const CircuitPair& pair, const Miter& miter, const std::vector<Edge>& classes);
// The same for a given side.
Definitions findDefinitions(const CircuitPair& pair, const Miter& miter, const std::vector<Edge>& classes, Side side);

} // namespace cutscope

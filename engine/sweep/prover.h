#pragma once

#include "engine/sweep/evidence.h"
#include "engine/sweep/refutation.h"

namespace cutscope {

// An input under which two edges differ; no value where either will do.
using PartialInput = std::vector<std::optional<bool>>;

struct Comparison {
    SatVerdict difference = SatVerdict::Unknown; // unsatisfiable when the edges are equal
    PartialInput input;                          // when it is satisfiable
    std::uint32_t steps = 0;

    bool isEqual() const { return difference == SatVerdict::Unsatisfiable; }
    bool isKnown() const { return difference != SatVerdict::Unknown; }
};

// One way to compare two edges of a graph, which may grow between the calls. A prover may give up, and then nothing
// follows. An equality that it finds is stated in the refutation, if there is one.
class Prover {
public:
    Prover() = default;
    Prover(const Prover&) = delete;
    Prover& operator=(const Prover&) = delete;
    virtual ~Prover() = default;

    virtual Evidence evidence() const = 0;
    // `effort` is what the pair is worth, in conflicts of a SAT solver. A prover of a fixed, small cost ignores it.
    virtual Comparison compare(Edge a, Edge b, Budget& budget, int effort) = 0;
};

} // namespace cutscope

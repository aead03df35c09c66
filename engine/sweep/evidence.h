#pragma once

#include <cstdint>

namespace cutscope {

// How a fact about two circuits was obtained. Those up to Sat merge nodes, and come in the order of their cost.
enum class Evidence : std::uint8_t {
    Structure,  // the same gates on equal signals
    Window,     // proposed by simulation, and proved by the truth tables of a window
    Exhaustion, // by simulating every value of some signals that decide it
    Algebra,    // by polynomials over GF(2)
    Sums,       // as bits of two words, whose adders keep one weighted sum
    Sat,
    EqualInputs, // given
    Composition, // a gate of the definitions of its fan-ins
    OwnGate,
    Pqe,
    Elimination, // of the inner signals of a block
    Experiment,  // the user's, and proved by SAT
    Induction,   // over the cycles of a run
};

} // namespace cutscope

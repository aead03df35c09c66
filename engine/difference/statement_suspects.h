#pragma once

#include "engine/difference/repair/trial.h"

namespace cutscope {

// The gates of one line of one circuit, in all instances of its module. A cell, and a gate that no line holds, is a
// statement by itself.
struct Statement {
    std::vector<SignalId> gates;
    std::vector<SignalId> results; // those that something outside reads
};

struct Statements {
    explicit Statements(const CircuitPair& pair);

    std::vector<Statement> all;
    std::vector<std::size_t> indexOfGate; // by signal; of an empty statement for what no user wrote
};

// Whether some values of these sorted gates of one side make the circuits agree on the input, given every signal's
// value.
bool canRepair(const CircuitPair& pair, std::span<const SignalId> gates, const std::vector<bool>& values,
               Budget& budget);

// A change to these gates that needs no insight: each gives the opposite of its value where an output differs that it
// alone among them reaches. For one gate it repairs the pair if any change there does. It holds a copy of both
// circuits, so it is only good as a proof.
std::optional<Patch> patchByDifference(const CircuitPair& pair, std::span<const SignalId> gates);

} // namespace cutscope

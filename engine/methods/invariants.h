#pragma once

#include "engine/sequential/unrolling.h"

#include <memory>

namespace cutscope {

enum class Validity { Unknown, Invariant, Local };

struct Classification {
    Validity validity = Validity::Unknown;
    std::shared_ptr<const Trace> trace; // for a local one: it is false after `steps` steps of this
    std::size_t steps = 0;
};

enum class Provers { Own, WithAbc };

// Which clauses over the latches hold in every reachable state. They are proved jointly: by induction from the reset
// states, and then by ABC's pdr if that is installed. One is local only with a trace that was replayed.
std::vector<Classification> classify(const Circuit& circuit, const Cnf& clauses, Provers provers, Budget& budget);

// For each clause, whether it holds in every state in which no input raises a bad-state output. Nothing if unknown.
std::vector<std::optional<bool>> impliedByBadStates(const Circuit& circuit, const Cnf& clauses, Budget& budget);

} // namespace cutscope

#pragma once

#include "engine/relaxation/over_time/over_time.h"

namespace cutscope {

// The proof of a pair over time, in the terms that docs/commands.md fixes, so that a checker can pose it again.
class InductionProof {
public:
    explicit InductionProof(const RelationSearchState& state);

    // Both circuits as one machine in ASCII AIGER, with the depth, the reset and the equalities as its comments.
    std::string machineText() const;
    // Its outputs agree just if the equalities hold at the start, are restored by a step, and imply equal outputs.
    CircuitPair obligations() const;

private:
    void addFrames(bool isStep, CircuitPair& pair) const;

    Aig m_graph; // its inputs are the machine's, and then the latches
    std::size_t m_depth;
    std::size_t m_resetCycles;
    std::vector<std::optional<bool>> m_resets; // by input
    std::vector<Edge> m_starts;                // by latch
    std::vector<Edge> m_nexts;
    std::vector<Edge> m_differences;
    std::vector<Edge> m_equals; // by node: itself, or the first node that it equals
};

} // namespace cutscope

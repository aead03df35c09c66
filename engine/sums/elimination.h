#pragma once

#include "engine/sums/ripple_repair.h"
#include "engine/sums/running_sum.h"
#include "engine/sums/words.h"
#include "engine/sweep/prover.h"

namespace cutscope {

struct Elimination {
    enum class Outcome : std::uint8_t { Zero, NotZero, Unknown };
    Outcome outcome = Outcome::Unknown;
    std::vector<SumStep> steps = {};
    PartialInput input = {}; // on which the sum is not 0, if the outcome says so
    // Nodes above other adders, at which the sum did not stay linear.
    std::vector<NodeId> leaks = {};
    std::size_t columnsFromLeak = 0; // to the top, from the one in which the sum was last linear
    // What proves the top columns that were set aside. Without it, a sum that is 0 is so only below them.
    std::optional<std::vector<SumStep>> topSteps = {};
};

// Replaces the nodes of a sum modulo 2 to the `bits` by earlier ones, until nothing or only inputs are left. What does
// not stay linear in the `topColumns` is set aside for SAT.
Elimination eliminate(SumGraph& graph, RippleRepair& ripples, const std::vector<SumTerm>& sum, std::size_t bits,
                      Refutation* refutation, Budget& budget, std::size_t topColumns = 0);

// The first word less the second.
std::vector<SumTerm> differenceOf(const TwinWord& word);

} // namespace cutscope

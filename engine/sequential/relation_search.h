#pragma once

#include "engine/sequential/induction.h"
#include "engine/sequential/register_tables.h"

namespace cutscope {

enum class ClaimOutcome : std::uint8_t { Proved, Refuted, Open, Unreadable };

// What is known of a pair over time.
struct RelationSearchState {
    explicit RelationSearchState(const CircuitPair& pair) : product(pair), proved(product.circuit.netlist.endId()) {}

    bool isProved() const;

    Product product;
    // They hold in every cycle after the reset, by an induction over `depth` cycles.
    Classes proved;
    std::size_t depth = 1;
    std::vector<RegisterTable> tables;
    Cnf lemmas; // over the latches, and among what is proved
    std::vector<ClaimOutcome> claims;
    std::optional<Trace> bug;
    std::optional<Trace> brokenStep; // of the last induction that lost an output
    std::size_t cyclesChecked = 0;
};

// Seeks a relation that holds at the start, that each cycle restores, and under which the outputs agree; or a run in
// which they differ. The claims are the user's guesses. It ends only with one of the two, or with the budget, and
// tells `observe` of each stage.
void searchRelation(const CircuitPair& pair, std::span<const Cnf> claims, const HardProver& prover,
                    RelationSearchState& state, Budget& budget, const std::function<void()>& observe);

} // namespace cutscope

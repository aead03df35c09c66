#pragma once

#include "engine/formats/pairing.h"
#include "engine/relaxation/check.h"

#include <array>

namespace cutscope {

// One value of a setting. Boxes, flags and stored settings all come from these tables.
template <typename Value>
struct Choice {
    Value value;
    const char* name;
    const char* description;
};

template <typename Value, std::size_t count>
const char* nameOf(const std::array<Choice<Value>, count>& table, Value value) {
    return std::ranges::find(table, value, &Choice<Value>::value)->name;
}

template <typename Value, std::size_t count>
std::vector<std::string> namesOf(const std::array<Choice<Value>, count>& table) {
    std::vector<std::string> names;
    std::ranges::transform(table, std::back_inserter(names), &Choice<Value>::name);
    return names;
}

inline constexpr std::array strategyChoices{
    Choice<Strategy>{Strategy::Auto, "auto", "Finds related signals by simulation, then proves each relation"},
    Choice<Strategy>{Strategy::Exact, "exact",
                     "EC_LoR: a PQE solver derives each formula from the one before. For small circuits"},
    Choice<Strategy>{Strategy::Local, "local",
                     "EC_LoR*: PQE on each gate's relatives and on a few levels of gates. May end undecided"},
    Choice<Strategy>{Strategy::Range, "range",
                     "EC_CRR: one PQE problem from the inputs to the outputs. For small circuits"}};

// With the one that needs a partition, which the window offers as a method.
inline constexpr std::array allStrategyChoices{
    strategyChoices[0], strategyChoices[1], strategyChoices[2], strategyChoices[3],
    Choice<Strategy>{Strategy::Blocks, "blocks", "Correlations between the blocks of a partition"}};

inline constexpr std::array solverChoices{
    Choice<PqeSolver>{PqeSolver::Start, "start", "START, which derives certificate clauses"},
    Choice<PqeSolver>{PqeSolver::Dseq, "dseq", "DS-PQE, which derives D-sequents"},
    Choice<PqeSolver>{PqeSolver::Sat, "sat", "The SAT-based solver, which asks CaDiCaL"}};

inline constexpr std::array cutChoices{
    Choice<CutMode>{CutMode::Aligned, "aligned", "Delays gates so that related signals lie on the same cut"},
    Choice<CutMode>{CutMode::Levels, "levels", "Plain topological levels, as in the paper"}};

inline constexpr std::array latchChoices{
    Choice<LatchMode>{LatchMode::Automatic, "auto",
                      "Cut where every register pairs by name and starts alike, and else sequential"},
    Choice<LatchMode>{LatchMode::Cut, "cut", "Compares paired registers one step at a time, in any state"},
    Choice<LatchMode>{LatchMode::Sequential, "sequential", "Compares runs from the start"}};

inline constexpr std::array matchChoices{
    Choice<PortMatch>{PortMatch::Name, "name", "Ports with the same name correspond"},
    Choice<PortMatch>{PortMatch::Order, "order", "Ports correspond in the order that the files declare them"}};

} // namespace cutscope

#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

// A value for each of the pair's inputs.
using Input = std::vector<bool>;

// Indices of the outputs that differ, given every signal's value.
std::vector<std::size_t> differingOutputs(const CircuitPair& pair, const std::vector<bool>& values);

struct ForcingSet {
    // By input. Some output differs on every input that agrees with the counterexample on these; that is proved.
    std::vector<bool> matters;
    // None of them can be dropped. If not, a hard SAT call was given up, and its input kept.
    bool minimal = false;
};

ForcingSet forcingSet(const CircuitPair& pair, const CheckResult& result, const Input& counterexample, Budget& budget);

// Up to `count` counterexamples that are none of `known`, from inputs ever nearer to the last of those. It spends
// no steps, and ends when it is interrupted.
std::vector<Input> counterexamplesBySimulation(const CircuitPair& pair, std::span<const Input> known, std::size_t count,
                                               Budget& budget);

// One that is none of `known`, replayed. Nothing if there is no other, or the budget has ended.
std::optional<Input> anotherCounterexample(const CircuitPair& pair, const CheckResult& result,
                                           std::span<const Input> known, Budget& budget);

} // namespace cutscope

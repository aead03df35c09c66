#pragma once

#include "engine/circuit/patterns.h"
#include "engine/difference/counterexamples.h"

namespace cutscope {

// Every signal's values under 64 inputs.
using Sample = std::vector<Word>;

// These inputs, repeated to fill the word; at most 64 are taken.
Sample sampleOf(const CircuitPair& pair, std::span<const Input> inputs);
// Each input is `centre` with every bit flipped with probability 2^-halvings; at 1 that is uniform.
Sample sampleAround(const CircuitPair& pair, const Input& centre, unsigned halvings, Random& random);

Input inputIn(const CircuitPair& pair, const Sample& sample, int bit);
// The bits in which some output differs.
Word differences(const CircuitPair& pair, const Sample& sample);

// The sample with each listed gate's value flipped in the given bits, and all that follows from it. Sorted by gate.
Sample withFlips(const CircuitPair& pair, Sample sample, std::span<const std::pair<SignalId, Word>> flips);

// Of the sorted gates, those whose flip alone makes all outputs agree on this input. It tries 64 in each simulation.
std::vector<SignalId> gatesThatRepair(const CircuitPair& pair, std::span<const SignalId> gates, const Input& input,
                                      Budget& budget);

// By signal: whether the other circuit has one with the same values in the masked bits, or their negation.
std::vector<bool> haveEquals(const CircuitPair& pair, std::span<const Sample> samples, std::span<const Word> masks);

// The gates that the outputs which differ on this input read, sorted.
std::vector<SignalId> gatesBelowDifference(const CircuitPair& pair, const Input& input);

} // namespace cutscope

#pragma once

#include "engine/difference/counterexamples.h"

namespace cutscope {

// Where two circuits first part on a counterexample: `left` equals `right` on most inputs, and not on this one.
struct Divergence {
    CutIndex cut = 0;
    SignalId left = 0;
    Literal right;
    // Values of guards, which this input has, under which the two are compared; mostly none.
    std::vector<Literal> under;
    double agreement = 0; // the share of simulated inputs on which the relation holds
    // For each side, from that signal to an output that differs, each signal read by the next.
    std::vector<SignalId> leftPath;
    std::vector<SignalId> rightPath;
    std::string sharedName = {}; // if a person has given both one name
};

// The earliest two inner signals that a person has named alike and that differ on this input. Failing those, the
// earliest relation that holds on nearly all simulated inputs and fails on this one, or the one that holds most often.
// Nothing if the input is no counterexample, or the budget is interrupted. An estimate by
// simulation, not a proof.
// Given `causes`, gates of one circuit, it takes no signal of that circuit that they do not reach.
std::optional<Divergence> firstDivergence(const CircuitPair& pair, const CheckResult& result,
                                          const Input& counterexample, Budget& budget,
                                          std::span<const SignalId> causes = {});

// From a gate to one of these outputs, each signal read by the next: along signals that change with it on this input,
// where there are such. Empty if it reaches none.
std::vector<SignalId> pathToOutput(const CircuitPair& pair, const Input& input, SignalId from,
                                   std::span<const std::size_t> outputs);

// "At cut 3, n7′ ≡ n5″ holds on 98 % of simulated inputs but fails on this one, and that reaches the output z."
std::string describeDivergence(const CircuitPair& pair, const Divergence& divergence);

} // namespace cutscope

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
};

// The earliest relation that holds on nearly all simulated inputs and fails on this one; if none does, the one that
// holds most often. Nothing if the input is no counterexample, or the budget is interrupted. An estimate by
// simulation, not a proof.
std::optional<Divergence> firstDivergence(const CircuitPair& pair, const CheckResult& result,
                                          const Input& counterexample, Budget& budget);

// "At cut 3, n7′ ≡ n5″ holds on 98 % of simulated inputs but fails on this one, and that reaches the output z."
std::string describeDivergence(const CircuitPair& pair, const Divergence& divergence);

// Whether a suspect for the result's counterexample is one of these signals, or lies below one.
bool differsAtOrBelow(const CircuitPair& pair, const CheckResult& result, std::span<const SignalId> roots,
                      Budget& budget);

} // namespace cutscope

#pragma once

#include "engine/circuit/circuit_pair.h"
#include "engine/sweep/prover.h"

namespace cutscope {

class Refutation;
struct SumTrail;

// What the method of sums has found out about a pair.
struct SumFindings {
    std::vector<std::pair<Literal, Literal>> equalBits = {}; // proved: a left signal and a right one
    std::vector<std::shared_ptr<const SumTrail>> trails = {};
    std::vector<PartialInput> inputs = {}; // on which two words differ
    std::vector<SignalId> leaks = {};      // gates at which the longest word that failed was not shown to keep its sum
    bool hasTriedWords = false;
};

// What is left to a sweep, which ends the cuts and gives a plain proof: pairs with many signals that seem equal, and
// pairs with only short words; only the latter; or nothing.
enum class SumEffort : std::uint8_t { Quick, Usual, Thorough };

// Proves words of the two circuits equal. Signals with the same edge in `proved` are known to be equal. Each proof is
// stated in the refutation, if there is one.
SumFindings searchSums(const CircuitPair& pair, std::span<const Edge> proved, Refutation* refutation, Budget& budget,
                       SumEffort effort = SumEffort::Thorough);
// The same with each side on its own, for the trails of a small pair. It gives nothing else.
SumFindings wholeSums(const CircuitPair& pair, Budget& budget);

// Whether a gate is the parity of two nodes, in one of the usual forms.
bool looksLikeParity(const Aig& aig, NodeId gate);

} // namespace cutscope

#pragma once

#include "engine/sweep/evidence.h"
#include "engine/sweep/refutation.h"

#include <algorithm>
#include <unordered_map>

namespace cutscope {

// The values of some guards, and what the nodes come to where they hold. There a node equals its cofactor; a node that
// was not split is its own.
struct GuardCase {
    std::vector<Edge> given;
    std::vector<Edge> cofactors; // by node
};

// The leaves of a decision tree, so that each input lies in one case. Below a guard, the cases in which it is 0 come
// first.
using CaseSplit = std::vector<GuardCase>;

// Goes up a tree. `ofLeaf` gets each case. `ofChoice` gets the path to an inner node followed by its guard, and the
// results for that guard's 0 and 1.
template <typename Case, typename OfLeaf, typename OfChoice>
auto foldCases(std::span<const Case> cases, const OfLeaf& ofLeaf, const OfChoice& ofChoice, std::size_t depth = 0)
    -> decltype(ofLeaf(cases[0])) {
    if (cases.size() == 1) {
        return ofLeaf(cases[0]);
    }
    // Guards may have been merged since, even with constants, but a guard is never its own negation.
    const auto lows = static_cast<std::size_t>(
        std::ranges::count(cases, cases[0].given[depth], [depth](const Case& each) { return each.given[depth]; }));
    auto low = foldCases(cases.first(lows), ofLeaf, ofChoice, depth + 1);
    auto high = foldCases(cases.subspan(lows), ofLeaf, ofChoice, depth + 1);
    return ofChoice(std::span(cases.back().given).first(depth + 1), std::move(low), std::move(high));
}

// Both circuits on shared inputs, in one graph. Signals with the same edge are proved equal.
struct Miter {
    Aig aig;
    std::vector<Edge> edges; // by signal
    std::vector<CaseSplit> splits;
    std::vector<std::uint32_t> effort; // by node: the steps that proofs about it took
    std::vector<Evidence> evidence;    // by node: the costliest proof that merged another into it
    Refutation* refutation = nullptr;  // where each merge is stated, if anywhere

    void note(Edge edge, Evidence how) { evidence[edge.variable()] = std::max(evidence[edge.variable()], how); }
    bool joins(const PortPair& ports) const { return edges[ports.left] == edges[ports.right]; }
};

// On a huge pair even a linear pass takes a good part of a second, so a run that is interrupted there leaves all that
// is left undone by throwing this. A smaller pair still gets the formulas that are proved by then.
struct PassAbandoned {};
void abandonIfLate(std::size_t size, Budget& budget);

template <typename Run, typename Instead>
auto unlessAbandoned(const Run& run, const Instead& instead) {
    try {
        return run();
    } catch (const PassAbandoned&) {
        return instead();
    }
}

// The nodes come level by level, both sides together, so that a sweep in their order passes the cuts in theirs.
// Signals that `equals` says are proved equal, each way round, get one edge from the start.
Miter lowerPair(const CircuitPair& pair, const std::unordered_map<SignalId, Literal>& equals, Refutation* refutation,
                Budget& budget);

// States that two edges of the refutation are equal, once that follows by unit propagation in each case.
void equateByCases(ProofView& proof, const CaseSplit& split, Edge a, Edge b);

// The miter in another graph, given where each of its nodes went.
Miter movedInto(Aig aig, const Miter& miter, const std::vector<Edge>& map);

} // namespace cutscope

#pragma once

#include "engine/sweep/exhaustive_prover.h"
#include "engine/sweep/gate_prover.h"
#include "engine/sweep/miter.h"
#include "engine/sweep/pattern_pool.h"
#include "engine/sweep/polynomial_prover.h"
#include "engine/sweep/sat_prover.h"
#include "engine/sweep/signatures.h"
#include "engine/sweep/window_prover.h"

namespace cutscope {

struct SweepOptions {
    std::size_t windowLeaves = 10;
    int conflictLimit = 0;
    // By node: whether it is worth a SAT call, beyond the short ones within the cases of a split. Empty when none is.
    std::vector<bool> worthSat;
    // After so many pairs that no prover could decide, the rest get no call.
    std::size_t mostUndecided = ~std::size_t{0};
    // Nodes that sums have proved equal to earlier ones.
    std::unordered_map<NodeId, Edge> proved = {};
};

// Copies a miter node by node, and merges each node into an earlier one that it is proved to equal. What lies above
// a merged node then often hashes together with no proof at all. Signatures propose the pairs; a proof is, in the
// order of cost, equal cofactors in every case of a split, a window, a short SAT call, polynomials, simulating every
// value of a cut, or a long SAT call.
class Sweeper {
public:
    Sweeper(Miter& miter, PatternPool& patterns, SweepOptions options);

    // Sweeps the nodes below `end`, unless the budget ends first. SAT calls draw on `satBudget`, and go without
    // when that ends.
    void sweepTo(NodeId end, Budget& budget, Budget& satBudget);

    NodeId sweptEnd() const { return static_cast<NodeId>(m_images.size()); }
    // For each node of the miter, the first one that it is proved to equal.
    std::vector<Edge> provedClasses() const;
    // Pairs that a SAT call could neither prove nor refute.
    std::size_t undecidedCount() const { return m_undecided; }

    // The miter with the merges made so far. The sweeper is spent afterwards.
    Miter finish();

private:
    void copyNode(Budget* satBudget);
    std::optional<Edge> findEqual(NodeId node, Edge copy, Budget& satBudget);
    Comparison compareAtLength(NodeId node, Edge copy, Edge other, Budget& satBudget);
    // The earlier nodes that simulation cannot tell from this one, the latest first.
    std::span<const NodeId> candidatesFor(NodeId node, Edge copy);
    Edge imageLike(NodeId candidate, NodeId node) const;
    // With no budget, the cofactors must be merged already. It states the equality in the refutation, if there is one.
    bool equalInEveryCase(NodeId node, NodeId candidate, Budget* satBudget);
    NodeId& latestLike(NodeId node);
    void enter(NodeId node);
    void learn(const PartialInput& counterexample);
    Word openValue(Edge edge) const { return m_openValues[edge.variable()] ^ maskOf(edge.negated()); }
    void simulateOpenWord();

    Miter& m_miter; // only its effort and its evidence change
    PatternPool& m_patterns;
    SweepOptions m_options;
    Signatures m_signatures;

    // By node of the miter.
    std::vector<Edge> m_images; // one for each node swept so far
    std::vector<NodeId> m_earlierLike;
    KeyTable m_latestLike;
    std::vector<NodeId> m_unmerged;

    Aig m_copy;
    // By node of the copy.
    std::vector<Edge> m_replacements;
    std::vector<Edge> m_origins;
    std::vector<Word> m_openValues;
    // It reads a node that is very likely equal to another, unproved. A call about it would be harder still.
    std::vector<bool> m_aboveHardPair;

    ProofView m_miterInProof;
    ProofView m_copyInProof;
    WindowProver m_windows;
    PolynomialProver m_polynomials;
    GateProver m_easySat;
    GateProver m_satInCases; // apart, or it would be drawn to the gates that made the other one fail
    ExhaustiveProver m_exhaustion;
    SatProver m_hardSat;
    std::vector<NodeId> m_candidates;
    std::size_t m_undecided = 0;
};

} // namespace cutscope

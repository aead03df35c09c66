#pragma once

#include "engine/sums/sum_graph.h"
#include "engine/sweep/gate_prover.h"

namespace cutscope {

using WeightedEdges = std::vector<std::pair<Edge, int>>;

// Rewriting and mapping leave adders whose outputs share no small cut. A node is then still a linear function of
// earlier nodes around it. Least squares on the samples proposes that function, and SAT proves it.
class LinearFit {
public:
    LinearFit(SumGraph& graph, Refutation* refutation);

    // Terms that add up to 0 on every input, or none. The first is the node, with a power of two.
    WeightedEdges identityFor(NodeId node, Budget& budget);

private:
    void catchUp();
    std::vector<NodeId> nodesAround(NodeId centre) const;
    WeightedEdges guessFor(NodeId node) const;
    void learn(const PartialInput& input);

    SumGraph& m_graph;
    GateProver m_sat;
    int m_undecidedCalls = 0;
    unsigned m_refutedGuesses = 0;
    // Both are by node.
    std::vector<std::vector<NodeId>> m_readers;
    std::vector<Word> m_learned; // its values on the latest inputs that refuted a guess
};

} // namespace cutscope

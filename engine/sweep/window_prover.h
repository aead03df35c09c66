#pragma once

#include "engine/circuit/simulation.h"
#include "engine/sweep/prover.h"

namespace cutscope {

// Proves two edges equal by truth tables. It grows a window down from both until a few leaves cut them off from the
// inputs. Edges that agree on all values of those leaves agree on all inputs; if they do not, nothing follows, since
// the leaves may be unable to take the values on which they differ.
class WindowProver final : public Prover {
public:
    WindowProver(const Aig& aig, std::size_t maxLeaves, Refutation* refutation = nullptr)
        : m_aig(aig), m_maxLeaves(maxLeaves), m_proof(refutation, aig) {}

    Evidence evidence() const override { return Evidence::Window; }
    Comparison compare(Edge a, Edge b, Budget& budget, int effort) override;

private:
    struct Visit {
        std::uint32_t window = 0;
        std::uint16_t row = 0;
        std::uint8_t roots = 0; // a bit for each of the two roots that reads the node
    };

    void reach(NodeId node, std::uint8_t roots);
    std::size_t newLeavesBelow(NodeId gate) const;
    std::optional<std::size_t> pickLeaf(std::size_t maxLeaves) const;
    bool tablesAgree(Edge a, Edge b);
    void equateInProof(Edge a, Edge b);

    const Aig& m_aig;
    std::size_t m_maxLeaves;
    ProofView m_proof;
    std::uint32_t m_window = 0;
    std::vector<Visit> m_visits; // by node
    std::vector<NodeId> m_leaves;
    std::vector<NodeId> m_gates;
    std::vector<Word> m_tables;
};

} // namespace cutscope

#pragma once

#include "engine/circuit/patterns.h"
#include "engine/logic/sat_solver.h"
#include "engine/sweep/refutation.h"

#include <deque>
#include <unordered_set>

namespace cutscope {

// The gates above an adder's operands, on free values of all else. If that leaves a difference, it takes in more gates,
// since synthesis may have drawn some of the operands' logic into the adder. The graph may grow meanwhile.
class AdderWindow {
public:
    // The first of the operands is the carry into the adder.
    AdderWindow(const Aig& aig, std::span<const NodeId> operands, ProofView& proof);
    AdderWindow(const AdderWindow&) = delete;
    AdderWindow& operator=(const AdderWindow&) = delete;
    ~AdderWindow() = default;

    // Unsatisfiable if the two are proved equal.
    SatVerdict compare(Edge a, Edge b, bool mayDeepen, Budget& budget);
    // Puts the last difference in one lane of the nodes' words: the window's values, and what follows from them.
    void addDifference(std::vector<Word>& values, unsigned lane) const;

private:
    struct Reached {
        NodeId node = 0;
        int depth = 0;
        bool isBelowOperand = false;
    };

    ProofSink sink();
    Literal encode(Edge edge, const Reached& reader);
    void solve(std::span<const Literal> assumed, Budget& budget);

    const Aig& m_aig;
    ProofView& m_proof;
    std::vector<bool> m_isInside;
    std::unordered_set<NodeId> m_operands;
    std::vector<Variable> m_variables; // by node
    std::vector<NodeId> m_nodes{0};    // by variable
    std::deque<Reached> m_pending;
    std::deque<Reached> m_border;
    std::size_t m_deepened = 0;
    SatSolver m_solver;
    SatResult m_answer;
};

} // namespace cutscope

#include "engine/sweep/exhaustive_prover.h"

#include "engine/sweep/exhaustive_simulation.h"

#include <algorithm>

namespace cutscope {

namespace {

// The smallest cut is as large as the largest flow from the roots to the inputs, where a node that both roots read
// carries one unit and any other all (Menger). Each node has an entry, 2n, and an exit, 2n + 1.
class SmallestCut {
public:
    SmallestCut(const Aig& aig, Edge a, Edge b)
        : m_aig(aig), m_readers(std::max(a.variable(), b.variable()) + 1, 0), m_feeders(m_readers.size(), none) {
        m_readers[a.variable()] |= 1;
        m_readers[b.variable()] |= 2;
        for (auto node = static_cast<NodeId>(m_readers.size() - 1); node > 0; --node) {
            if (m_aig.isGate(node)) {
                m_readers[aig.first(node).variable()] |= m_readers[node];
                m_readers[aig.second(node).variable()] |= m_readers[node];
            }
            if (m_readers[node] != 0 && !canBeCut(node)) {
                m_starts.insert(m_starts.end(), {aig.first(node).variable(), aig.second(node).variable()});
                m_uncut.push_back(node);
            }
        }
        m_starts.insert(m_starts.end(), {a.variable(), b.variable()});
        std::erase_if(m_starts, [this](NodeId node) { return node == 0 || !canBeCut(node); });
    }

    std::optional<Cone> find(std::size_t mostLeaves) {
        for (std::size_t flow = 0; augment(); ++flow) {
            if (flow == mostLeaves) {
                return std::nullopt;
            }
        }
        Cone cone{{}, m_uncut};
        for (NodeId node = 1; node < m_readers.size(); ++node) {
            if (m_cameFrom[2 * node] != none) {
                (m_cameFrom[2 * node + 1] != none ? cone.gates : cone.leaves).push_back(node);
            }
        }
        std::ranges::sort(cone.gates);
        return cone;
    }

private:
    static constexpr NodeId none = ~NodeId{0};
    static constexpr NodeId source = 1; // the exit of the constant

    bool canBeCut(NodeId node) const { return m_readers[node] == 3 || !m_aig.isGate(node); }

    bool augment() {
        m_cameFrom.assign(2 * m_readers.size(), none);
        std::vector<NodeId> stack;
        const auto reach = [&](NodeId point, NodeId from) {
            if (point != source && m_cameFrom[point] == none) {
                m_cameFrom[point] = from;
                stack.push_back(point);
            }
        };
        std::ranges::for_each(m_starts, [&](NodeId node) { reach(2 * node, source); });
        while (!stack.empty()) {
            const NodeId point = stack.back();
            const NodeId node = point / 2;
            stack.pop_back();
            if (point % 2 == 0) {
                reach(m_feeders[node] == none ? point + 1 : m_feeders[node], point);
            } else if (m_aig.isGate(node)) {
                reach(point - 1, point);
                reach(2 * m_aig.second(node).variable(), point);
                reach(2 * m_aig.first(node).variable(), point);
            } else {
                sendFlowTo(point);
                return true;
            }
        }
        return false;
    }

    void sendFlowTo(NodeId end) {
        for (NodeId point = end; point != source; point = m_cameFrom[point]) {
            if (point % 2 == 0) {
                m_feeders[point / 2] = m_cameFrom[point] == point + 1 ? none : m_cameFrom[point];
            }
        }
    }

    const Aig& m_aig;
    std::vector<std::uint8_t> m_readers; // by node: a bit for each root
    std::vector<NodeId> m_feeders;       // by node: the exit from which its unit comes
    std::vector<NodeId> m_starts;
    std::vector<NodeId> m_uncut;
    std::vector<NodeId> m_cameFrom; // by point
};

} // namespace

Comparison ExhaustiveProver::compare(Edge a, Edge b, Budget& budget, int effort) {
    constexpr std::uint64_t timesTheEffort = 2;
    const std::uint64_t mostCost = timesTheEffort * effort * ExhaustiveSimulation::costOfAConflict;
    const std::optional<Cone> cone = SmallestCut(m_aig, a, b).find(ExhaustiveSimulation::mostLeaves);
    if (!cone || ExhaustiveSimulation::costOf(cone->leaves.size(), cone->gates.size()) > mostCost) {
        return {};
    }
    ExhaustiveSimulation simulation(m_aig, *cone, std::array{a, b});
    const Edge x = simulation.placeOf(a);
    const Edge y = simulation.placeOf(b);
    while (simulation.next(budget)) {
        if (!simulation.agree(x, y)) {
            // Inner leaves may be unable to take those values.
            return m_aig.isGate(cone->leaves.back())
                       ? Comparison()
                       : Comparison{SatVerdict::Satisfiable, inputOf(m_aig, *cone, simulation.leavesApart(x, y))};
        }
    }
    return {simulation.hasSeenAll() ? SatVerdict::Unsatisfiable : SatVerdict::Unknown, {}};
}

} // namespace cutscope

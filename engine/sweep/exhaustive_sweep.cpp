#include "engine/sweep/exhaustive_sweep.h"

#include "engine/sweep/exhaustive_simulation.h"
#include "engine/sweep/signatures.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <map>
#include <utility>

namespace cutscope {

namespace {

// Outputs whose cones are simulated together.
struct OutputGroup {
    Cone cone;
    std::vector<PortPair> outputs;
};

// By node: no more than the number of inputs that it reads.
std::vector<std::uint64_t> foldedSupports(const Aig& aig) {
    std::vector<std::uint64_t> supports(aig.endNode(), 0);
    for (NodeId node = 1; node < aig.endNode(); ++node) {
        supports[node] = aig.isGate(node) ? supports[aig.first(node).variable()] | supports[aig.second(node).variable()]
                                          : std::uint64_t{1} << node % 64;
    }
    return supports;
}

class Grouping {
public:
    Grouping(const Miter& miter, std::uint64_t mostCost)
        : m_miter(miter), m_mostCost(mostCost), m_supports(foldedSupports(miter.aig)),
          m_isTaken(miter.aig.endNode(), false) {}

    void add(const PortPair& output) {
        const std::uint64_t support =
            m_supports[m_miter.edges[output.left].variable()] | m_supports[m_miter.edges[output.right].variable()];
        if (ExhaustiveSimulation::costOf(std::popcount(support), std::popcount(support)) <= m_mostCost &&
            !tryToJoin(output) && !m_open.outputs.empty()) {
            close();
            tryToJoin(output);
        }
    }

    std::vector<OutputGroup> take() {
        close();
        return std::move(m_groups);
    }

private:
    // An output joins for free as long as it brings no input, and each input that it brings doubles the work.
    bool tryToJoin(const PortPair& output) {
        Cone& cone = m_open.cone;
        const std::size_t leaves = cone.leaves.size();
        const std::size_t gates = cone.gates.size();
        const auto reach = [&](Edge edge) {
            if (const NodeId node = edge.variable(); node != 0 && !m_isTaken[node]) {
                m_isTaken[node] = true;
                (m_miter.aig.isGate(node) ? cone.gates : cone.leaves).push_back(node);
            }
        };
        const auto fits = [&] {
            return ExhaustiveSimulation::costOf(cone.leaves.size(), cone.gates.size()) <= m_mostCost;
        };
        reach(m_miter.edges[output.left]);
        reach(m_miter.edges[output.right]);
        for (std::size_t next = gates; next < cone.gates.size() && fits(); ++next) {
            reach(m_miter.aig.first(cone.gates[next]));
            reach(m_miter.aig.second(cone.gates[next]));
        }
        if (fits()) {
            m_open.outputs.push_back(output);
            return true;
        }
        // Looking costs too, or many outputs on one large cone would each walk it in vain.
        const std::uint64_t looked = cone.gates.size() - gates;
        release(leaves, gates);
        cone.leaves.resize(leaves);
        cone.gates.resize(gates);
        m_mostCost -= std::min(looked, m_mostCost - ExhaustiveSimulation::costOf(leaves, gates));
        return false;
    }

    void release(std::size_t firstLeaf, std::size_t firstGate) {
        for (const auto nodes :
             {std::span(m_open.cone.leaves).subspan(firstLeaf), std::span(m_open.cone.gates).subspan(firstGate)}) {
            std::ranges::for_each(nodes, [this](NodeId node) { m_isTaken[node] = false; });
        }
    }

    void close() {
        release(0, 0);
        std::ranges::sort(m_open.cone.leaves);
        std::ranges::sort(m_open.cone.gates);
        if (!m_open.outputs.empty()) {
            m_mostCost -= ExhaustiveSimulation::costOf(m_open.cone.leaves.size(), m_open.cone.gates.size());
            m_groups.push_back(std::exchange(m_open, {}));
        }
    }

    const Miter& m_miter;
    std::uint64_t m_mostCost; // of the open group and those to come
    std::vector<std::uint64_t> m_supports;
    std::vector<bool> m_isTaken; // by the open group
    OutputGroup m_open;
    std::vector<OutputGroup> m_groups;
};

// Nodes with one signature start as a class, each in the phase that makes them alike. The first is the earliest.
struct Member {
    Edge edge;
    Edge place;
};
using NodeClass = std::vector<Member>;

std::vector<NodeClass> classesIn(const Cone& cone, const std::vector<Edge>& proposed) {
    std::map<NodeId, NodeClass> byFirst{{0, {{}}}};
    for (const std::vector<NodeId>* nodes : {&cone.leaves, &cone.gates}) {
        for (const NodeId node : *nodes) {
            const Edge edge(node, proposed[node].negated());
            byFirst[proposed[node].variable()].push_back({edge, {}});
        }
    }
    std::vector<NodeClass> classes;
    for (auto& [first, members] : byFirst) {
        if (members.size() > 1) {
            classes.push_back(std::move(members));
        }
    }
    return classes;
}

// The members of a class have agreed on all values so far. Those that now leave the first form a class of their own.
void splitClasses(std::vector<NodeClass>& classes, const ExhaustiveSimulation& simulation) {
    for (std::size_t index = 0; index < classes.size(); ++index) {
        NodeClass& members = classes[index];
        const auto stays = [&, first = members[0].place](const Member& member) {
            return simulation.agree(member.place, first);
        };
        if (!std::all_of(members.begin() + 1, members.end(), stays)) {
            NodeClass others(std::stable_partition(members.begin(), members.end(), stays), members.end());
            members.resize(members.size() - others.size());
            classes.push_back(std::move(others));
        }
    }
    std::erase_if(classes, [](const NodeClass& members) { return members.size() < 2; });
}

void sweepGroup(const Miter& miter, const OutputGroup& group, const std::vector<Edge>& proposed, PatternPool& patterns,
                std::vector<Edge>& equals, Budget& budget) {
    std::vector<NodeClass> classes = classesIn(group.cone, proposed);
    std::vector<Edge> compared;
    for (const NodeClass& members : classes) {
        std::ranges::transform(members, std::back_inserter(compared), &Member::edge);
    }
    for (const PortPair& output : group.outputs) {
        compared.insert(compared.end(), {miter.edges[output.left], miter.edges[output.right]});
    }
    ExhaustiveSimulation simulation(miter.aig, group.cone, compared);
    for (NodeClass& members : classes) {
        std::ranges::for_each(members, [&](Member& member) { member.place = simulation.placeOf(member.edge); });
    }
    std::vector<std::pair<Edge, Edge>> watched;
    for (const PortPair& output : group.outputs) {
        watched.emplace_back(simulation.placeOf(miter.edges[output.left]),
                             simulation.placeOf(miter.edges[output.right]));
    }
    const auto differs = [&](const std::pair<Edge, Edge>& output) {
        if (simulation.agree(output.first, output.second)) {
            return false;
        }
        patterns.add(inputOf(miter.aig, group.cone, simulation.leavesApart(output.first, output.second)));
        patterns.closeWord();
        return true;
    };
    while (simulation.next(budget)) {
        splitClasses(classes, simulation);
        if (std::ranges::any_of(watched, differs)) {
            return;
        }
    }
    for (const NodeClass& members : simulation.hasSeenAll() ? classes : std::vector<NodeClass>()) {
        for (const Member& member : members) {
            Edge& equal = equals[member.edge.variable()];
            equal = std::min(equal, members[0].edge ^ member.edge.negated());
        }
    }
}

} // namespace

std::optional<Miter> sweptExhaustively(const Miter& miter, std::span<const PortPair> outputs, PatternPool& patterns,
                                       std::uint64_t mostCost, Budget& budget) {
    assert(miter.refutation == nullptr);
    Grouping grouping(miter, mostCost);
    for (std::size_t index = 0; index < outputs.size() && !budget.exhausted(); ++index) {
        grouping.add(outputs[index]);
    }
    const std::vector<OutputGroup> groups = grouping.take();
    if (groups.empty()) {
        return std::nullopt;
    }
    const std::vector<Edge> proposed = Signatures(miter.aig, patterns.blocks()).representatives();
    std::vector<Edge> equals = identityMap(miter.aig.endNode());
    for (const OutputGroup& group : groups) {
        sweepGroup(miter, group, proposed, patterns, equals, budget);
    }
    Aig aig(miter.aig.inputCount(), miter.aig.endNode());
    std::vector<Edge> map = identityMap(miter.aig.endNode());
    for (NodeId gate = aig.firstGate(); gate < miter.aig.endNode(); ++gate) {
        map[gate] = equals[gate] != Edge(gate)
                        ? through(map, equals[gate])
                        : aig.conjunction(through(map, miter.aig.first(gate)), through(map, miter.aig.second(gate)));
    }
    Miter merged = movedInto(std::move(aig), miter, map);
    for (NodeId gate = miter.aig.firstGate(); gate < miter.aig.endNode(); ++gate) {
        merged.note(map[gate], equals[gate] != Edge(gate) ? Evidence::Exhaustion : Evidence::Structure);
    }
    return merged;
}

} // namespace cutscope

#include "engine/relaxation/auto/case_split.h"

#include <algorithm>

namespace cutscope {

namespace {

// One region's cofactors in the new graph, by case and by node of the old one.
class RegionCopy {
public:
    RegionCopy(const Aig& aig, const GuardedRegion& region)
        : m_aig(aig), m_guards(region.guards), m_needed(region.nodes), m_split(aig.endNode(), false),
          m_cofactors(std::size_t{1} << m_guards.size(), std::vector<Edge>(aig.endNode())) {
        markCones(aig, m_needed);
    }

    void addCofactors(NodeId node, Aig& target, const std::vector<Edge>& map) {
        const auto guard = std::ranges::find(m_guards, node);
        m_split[node] = guard != m_guards.end() ||
                        (m_aig.isGate(node) && m_needed[node] &&
                         (m_split[m_aig.first(node).variable()] || m_split[m_aig.second(node).variable()]));
        for (std::size_t values = 0; m_split[node] && values < m_cofactors.size(); ++values) {
            std::vector<Edge>& cofactors = m_cofactors[values];
            const auto inCase = [&](Edge edge) { return through(m_split[edge.variable()] ? cofactors : map, edge); };
            cofactors[node] = guard != m_guards.end()
                                  ? Aig::constant((values >> (guard - m_guards.begin()) & 1) != 0)
                                  : target.conjunction(inCase(m_aig.first(node)), inCase(m_aig.second(node)));
        }
    }

    CaseSplit finish(NodeId endNode, const std::vector<Edge>& map) const {
        CaseSplit split;
        for (const NodeId guard : m_guards) {
            split.guards.push_back(map[guard]);
        }
        for (const std::vector<Edge>& cofactors : m_cofactors) {
            std::vector<Edge>& target = split.cofactors.emplace_back(identityMap(endNode));
            for (NodeId node = 1; node < m_aig.endNode(); ++node) {
                if (m_split[node]) {
                    target[map[node].variable()] = cofactors[node];
                }
            }
        }
        return split;
    }

    // Each follows from those of the node's fan-ins.
    void equateCofactors(ProofView& proof, const CaseSplit& split, const std::vector<Edge>& map) const {
        for (std::size_t values = 0; values < split.cofactors.size(); ++values) {
            std::vector<Edge> otherCase = proof(split.guards);
            for (std::size_t guard = 0; guard < otherCase.size(); ++guard) {
                otherCase[guard] = otherCase[guard] ^ ((values >> guard & 1) != 0);
            }
            for (NodeId node = 1; node < m_aig.endNode(); ++node) {
                if (m_split[node]) {
                    const Edge original = proof(map[node]);
                    proof->equate(original, proof(m_cofactors[values][node]), {}, otherCase);
                }
            }
        }
    }

private:
    const Aig& m_aig;
    std::vector<NodeId> m_guards;
    std::vector<bool> m_needed;
    std::vector<bool> m_split;
    std::vector<std::vector<Edge>> m_cofactors;
};

Edge choiceAmongCofactors(const CaseSplit& split, Edge edge, Aig& aig) {
    std::vector<Edge> branches;
    for (const std::vector<Edge>& cofactors : split.cofactors) {
        branches.push_back(through(cofactors, edge));
    }
    for (const Edge guard : split.guards) {
        for (std::size_t index = 0; 2 * index < branches.size(); ++index) {
            const Edge low = branches[2 * index];
            const Edge high = branches[2 * index + 1];
            branches[index] = aig.choice({guard, high, low});
        }
        branches.resize(branches.size() / 2);
    }
    return branches[0];
}

} // namespace

Miter splitOnGuards(const Miter& miter, const std::vector<GuardedRegion>& regions) {
    const Aig& aig = miter.aig;
    std::vector<RegionCopy> copies;
    copies.reserve(regions.size());
    for (const GuardedRegion& region : regions) {
        copies.emplace_back(aig, region);
    }
    Aig target(aig.inputCount(), aig.endNode());
    // The old graph is hashed, so no two of its nodes meet in the new one, and none becomes a negation.
    std::vector<Edge> map = identityMap(aig.endNode());
    for (NodeId node = 1; node < aig.endNode(); ++node) {
        for (RegionCopy& copy : copies) {
            copy.addCofactors(node, target, map);
        }
        if (aig.isGate(node)) {
            map[node] = target.conjunction(through(map, aig.first(node)), through(map, aig.second(node)));
        }
    }
    Miter split = movedInto(std::move(target), miter, map);
    ProofView proof(split.refutation, split.aig);
    for (const RegionCopy& copy : copies) {
        split.splits.push_back(copy.finish(split.aig.endNode(), map));
        if (proof) {
            copy.equateCofactors(proof, split.splits.back(), map);
        }
    }
    return split;
}

Miter withOutputsByCases(const CircuitPair& pair, const Miter& miter) {
    Aig aig = miter.aig;
    std::vector<Edge> edges = miter.edges;
    ProofView proof(miter.refutation, aig);
    for (const PortPair& output : pair.outputs) {
        const auto splitsOutput = [&](const CaseSplit& split) {
            const auto changes = [&](SignalId port) {
                return through(split.cofactors[0], miter.edges[port]) != miter.edges[port];
            };
            return changes(output.left) || changes(output.right);
        };
        const auto split = std::ranges::find_if(miter.splits, splitsOutput);
        if (split != miter.splits.end() && !miter.joins(output)) {
            for (const SignalId port : {output.left, output.right}) {
                edges[port] = choiceAmongCofactors(*split, miter.edges[port], aig);
                if (proof) {
                    proof->equate(proof(miter.edges[port]), proof(edges[port]), proof(split->guards));
                }
            }
        }
    }
    Miter rebuilt = movedInto(std::move(aig), miter, identityMap(miter.aig.endNode()));
    rebuilt.edges = std::move(edges);
    return rebuilt;
}

} // namespace cutscope

#include "engine/relaxation/auto/case_split.h"

#include <algorithm>

namespace cutscope {

namespace {

// One region's cofactors in the new graph, by case and by node of the old one.
class RegionCopy {
public:
    RegionCopy(const Aig& aig, const GuardedRegion& region)
        : m_aig(aig), m_cases(region.cases), m_needed(region.nodes), m_split(aig.endNode(), false),
          m_isForced(aig.endNode(), false), m_cofactors(m_cases.size(), std::vector<Edge>(aig.endNode())) {
        markCones(aig, m_needed);
        for (const ForcedCase& each : m_cases) {
            std::ranges::for_each(each.forced, [this](Edge edge) { m_isForced[edge.variable()] = true; });
        }
    }

    void addCofactors(NodeId node, Aig& target, const std::vector<Edge>& map) {
        m_split[node] =
            m_isForced[node] || (m_aig.isGate(node) && m_needed[node] &&
                                 (m_split[m_aig.first(node).variable()] || m_split[m_aig.second(node).variable()]));
        for (std::size_t index = 0; m_split[node] && index < m_cases.size(); ++index) {
            std::vector<Edge>& cofactors = m_cofactors[index];
            const std::vector<Edge>& forced = m_cases[index].forced;
            const auto inCase = [&](Edge edge) { return through(m_split[edge.variable()] ? cofactors : map, edge); };
            const auto value = m_isForced[node] ? std::ranges::find(forced, node, &Edge::variable) : forced.end();
            cofactors[node] = value != forced.end() ? Aig::constant(!value->negated())
                              : m_aig.isGate(node)
                                  ? target.conjunction(inCase(m_aig.first(node)), inCase(m_aig.second(node)))
                                  : map[node];
        }
    }

    CaseSplit finish(NodeId endNode, const std::vector<Edge>& map) const {
        CaseSplit split;
        for (std::size_t index = 0; index < m_cases.size(); ++index) {
            GuardCase& each = split.emplace_back(GuardCase{m_cases[index].given, identityMap(endNode)});
            std::ranges::for_each(each.given, [&](Edge& guard) { guard = through(map, guard); });
            for (NodeId node = 1; node < m_aig.endNode(); ++node) {
                if (m_split[node]) {
                    each.cofactors[map[node].variable()] = m_cofactors[index][node];
                }
            }
        }
        return split;
    }

    // Each follows from those of the node's fan-ins, or from the guards' values by unit propagation.
    void equateCofactors(ProofView& proof, const CaseSplit& split, const std::vector<Edge>& map) const {
        for (std::size_t index = 0; index < split.size(); ++index) {
            std::vector<Edge> otherCase = proof(split[index].given);
            std::ranges::transform(otherCase, otherCase.begin(), Aig::negation);
            for (NodeId node = 1; node < m_aig.endNode(); ++node) {
                if (m_split[node]) {
                    const Edge original = proof(map[node]);
                    proof->equate(original, proof(m_cofactors[index][node]), {}, otherCase);
                }
            }
        }
    }

private:
    const Aig& m_aig;
    const std::vector<ForcedCase>& m_cases;
    std::vector<bool> m_needed;
    std::vector<bool> m_split;
    std::vector<bool> m_isForced; // in some case
    std::vector<std::vector<Edge>> m_cofactors;
};

Edge choiceAmongCofactors(const CaseSplit& split, Edge edge, Aig& aig) {
    return foldCases(
        std::span(split), [&](const GuardCase& each) { return through(each.cofactors, edge); },
        [&](std::span<const Edge> path, Edge low, Edge high) {
            return aig.choice({path.back(), high, low});
        });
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
                return through(split[0].cofactors, miter.edges[port]) != miter.edges[port];
            };
            return changes(output.left) || changes(output.right);
        };
        const auto split = std::ranges::find_if(miter.splits, splitsOutput);
        if (split != miter.splits.end() && !miter.joins(output)) {
            for (const SignalId port : {output.left, output.right}) {
                edges[port] = choiceAmongCofactors(*split, miter.edges[port], aig);
                if (proof) {
                    equateByCases(proof, *split, proof(miter.edges[port]), proof(edges[port]));
                }
            }
        }
    }
    Miter rebuilt = movedInto(std::move(aig), miter, identityMap(miter.aig.endNode()));
    rebuilt.edges = std::move(edges);
    return rebuilt;
}

} // namespace cutscope

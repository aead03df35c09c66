#include "engine/relaxation/auto/selectors.h"

#include "engine/circuit/levels.h"

#include <set>

namespace cutscope {

namespace {

constexpr int depthOfASelector = 7;
constexpr std::size_t fewestSelected = 6;
constexpr std::size_t mostSelectors = 4;

std::set<NodeId> inputsNear(const Aig& aig, Edge edge) {
    std::set<NodeId> near{edge.variable()};
    for (int depth = 0; depth < depthOfASelector; ++depth) {
        for (const NodeId node : std::exchange(near, {})) {
            near.insert(aig.isGate(node) ? aig.first(node).variable() : node);
            near.insert(aig.isGate(node) ? aig.second(node).variable() : node);
        }
    }
    std::erase_if(near, [&](NodeId node) { return node == 0 || aig.isGate(node); });
    return near;
}

} // namespace

std::vector<NodeId> selectorsOf(const Miter& miter, std::span<const PortPair> outputs) {
    std::map<NodeId, std::size_t> selected;
    for (const PortPair& output : outputs) {
        const std::set<NodeId> left = inputsNear(miter.aig, miter.edges[output.left]);
        for (const NodeId input : inputsNear(miter.aig, miter.edges[output.right])) {
            selected[input] += left.count(input);
        }
    }
    std::vector<NodeId> selectors;
    for (const auto& [input, count] : selected) {
        selectors.insert(selectors.end(), count >= std::max(fewestSelected, outputs.size() / 3) ? 1 : 0, input);
    }
    std::ranges::stable_sort(selectors, std::greater(), [&](NodeId input) { return selected[input]; });
    selectors.resize(std::min(selectors.size(), mostSelectors));
    return selectors;
}

std::unordered_map<SignalId, Literal> equalitiesInCase(const CircuitPair& pair, const Miter& miter,
                                                       std::span<const NodeId> selectors, unsigned values) {
    std::unordered_map<NodeId, Literal> firsts{{0, Literal()}};
    for (std::size_t at = 0; at < selectors.size(); ++at) {
        firsts.emplace(selectors[at], Literal(0, (values >> at & 1U) != 0));
    }
    std::unordered_map<SignalId, Literal> equals;
    for (const SignalId signal : signalsByLevel(topologicalLevels(pair.netlist))) {
        const Edge edge = miter.edges[signal];
        if (const auto [first, isNew] = firsts.try_emplace(edge.variable(), signal, edge.negated()); !isNew) {
            equals.emplace(signal, first->second ^ edge.negated());
        }
    }
    return equals;
}

} // namespace cutscope

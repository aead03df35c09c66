#pragma once

#include "engine/circuit/patterns.h"

namespace cutscope {

// ANDs, parities and multiplexers of any earlier edges.
inline Aig randomGraph(Random& random, std::size_t inputs, NodeId nodes) {
    Aig aig(inputs);
    const auto anyEdge = [&] { return Edge::fromCode(static_cast<std::uint32_t>(random() % (2 * aig.endNode()))); };
    while (aig.endNode() < nodes) {
        const std::array edges{anyEdge(), anyEdge(), anyEdge()};
        const auto kind = random() % 4;
        kind == 0   ? aig.parity(edges[0], edges[1])
        : kind == 1 ? aig.choice({edges[0], edges[1], edges[2]})
                    : aig.conjunction(edges[0], edges[1]);
    }
    return aig;
}

// By input, the first being its lowest bit, and then by node.
inline std::vector<std::vector<bool>> valuesOfGraph(const Aig& aig) {
    std::vector<std::vector<bool>> table;
    for (std::size_t input = 0; input < std::size_t{1} << aig.inputCount(); ++input) {
        std::vector<bool>& values = table.emplace_back(aig.endNode());
        const auto valueOf = [&](Edge edge) { return values[edge.variable()] != edge.negated(); };
        for (NodeId node = 1; node < aig.endNode(); ++node) {
            values[node] = aig.isGate(node) ? valueOf(aig.first(node)) && valueOf(aig.second(node))
                                            : (input >> (node - 1) & 1) != 0;
        }
    }
    return table;
}

} // namespace cutscope

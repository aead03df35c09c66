#pragma once

#include "engine/logic/literal.h"

#include <optional>

namespace cutscope {

using NodeId = Variable;
using Edge = BasicLiteral<struct GraphTag>;

// select ? high : low. A parity is one whose two branches are each other's negation.
struct Multiplexer {
    Edge select;
    Edge high;
    Edge low;
};

// A hashed and-inverter graph. Node 0 is the constant false, then come the inputs, then the gates, fan-ins first.
class Aig {
public:
    explicit Aig(std::size_t inputCount = 0, std::size_t expectedNodes = 0);

    NodeId endNode() const { return static_cast<NodeId>(m_nodes.size()); }
    NodeId firstGate() const { return m_firstGate; }
    std::size_t inputCount() const { return m_firstGate - 1; }
    bool isGate(NodeId node) const { return node >= m_firstGate; }
    Edge first(NodeId gate) const { return m_nodes[gate].first; }
    Edge second(NodeId gate) const { return m_nodes[gate].second; }
    // The gate read as a choice, if it and its two fan-ins form one.
    std::optional<Multiplexer> asMultiplexer(NodeId gate) const;

    static Edge input(std::size_t index) { return Edge(static_cast<NodeId>(index + 1)); }
    static Edge constant(bool value) { return Edge::constant(value); }
    static Edge negation(Edge a) { return ~a; }
    Edge conjunction(Edge a, Edge b);
    Edge disjunction(Edge a, Edge b) { return ~conjunction(~a, ~b); }
    Edge parity(Edge a, Edge b);
    Edge choice(Multiplexer parts);

private:
    struct Node {
        Edge first;
        Edge second;
    };

    NodeId& slotFor(Edge a, Edge b);
    void rehash(std::size_t slots);

    NodeId m_firstGate;
    std::vector<Node> m_nodes;
    std::vector<NodeId> m_table; // open addressing; 0 is a free slot
};

// Where an edge goes under a map of nodes.
inline Edge through(const std::vector<Edge>& map, Edge edge) {
    return map[edge.variable()] ^ edge.negated();
}

// A map under which each node below `end` is itself.
std::vector<Edge> identityMap(NodeId end);

// Sets the mark of each node that a marked one reads, directly or not.
void markCones(const Aig& aig, std::vector<bool>& marks);

} // namespace cutscope

#include "engine/relaxation/auto/miter.h"

#include "engine/circuit/gate_function.h"
#include "engine/relaxation/bufferize.h"

namespace cutscope {

Miter lowerPair(const CircuitPair& pair) {
    const Netlist& netlist = pair.netlist;
    Miter miter{Aig(pair.inputs.size(), netlist.endId()), std::vector<Edge>(netlist.endId()), {}};
    for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
        miter.edges[pair.inputs[index].left] = miter.edges[pair.inputs[index].right] = Aig::input(index);
    }
    miter.edges[0] = Aig::constant(false);
    for (const SignalId signal : signalsByLevel(topologicalLevels(netlist))) {
        if (netlist.op(signal) != GateOp::Input) {
            const std::span<const Literal> fanins = netlist.fanins(signal);
            miter.edges[signal] = gateFunction(netlist, signal, miter.aig, [&](std::size_t pin) {
                return miter.edges[fanins[pin].variable()] ^ fanins[pin].negated();
            });
        }
    }
    return miter;
}

Miter movedInto(Aig aig, const Miter& miter, const std::vector<Edge>& map) {
    Miter moved{std::move(aig), miter.edges, {}};
    for (Edge& edge : moved.edges) {
        edge = through(map, edge);
    }
    for (const CaseSplit& split : miter.splits) {
        CaseSplit& copy = moved.splits.emplace_back();
        for (const Edge guard : split.guards) {
            copy.guards.push_back(through(map, guard));
        }
        for (const std::vector<Edge>& cofactors : split.cofactors) {
            std::vector<Edge>& target = copy.cofactors.emplace_back(identityMap(moved.aig.endNode()));
            for (NodeId node = 1; node < miter.aig.endNode(); ++node) {
                if (cofactors[node] != Edge(node) && !map[node].isConstant()) {
                    target[map[node].variable()] = through(map, cofactors[node]) ^ map[node].negated();
                }
            }
        }
    }
    return moved;
}

} // namespace cutscope

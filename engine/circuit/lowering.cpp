#include "engine/circuit/lowering.h"

#include "engine/circuit/gate_function.h"

#include <algorithm>

namespace cutscope {

std::vector<SignalId> coneOf(const Netlist& netlist, std::span<const SignalId> roots) {
    std::vector<bool> marked(netlist.endId(), false);
    for (const SignalId root : roots) {
        marked[root] = true;
    }
    std::vector<SignalId> cone;
    for (SignalId signal = netlist.endId() - 1; signal > 0; --signal) {
        if (marked[signal]) {
            cone.push_back(signal);
            for (const Literal fanin : netlist.fanins(signal)) {
                marked[fanin.variable()] = true;
            }
        }
    }
    return {cone.rbegin(), cone.rend()};
}

Edge lowerGate(const Netlist& netlist, SignalId gate, const std::vector<Edge>& edges, Aig& aig) {
    const std::span<const Literal> fanins = netlist.fanins(gate);
    return gateFunction(netlist, gate, aig,
                        [&](std::size_t pin) { return edges[fanins[pin].variable()] ^ fanins[pin].negated(); });
}

std::vector<bool> fanoutOf(const Netlist& netlist, std::span<const SignalId> roots) {
    std::vector<bool> reads(netlist.endId());
    std::ranges::for_each(roots, [&](SignalId root) { reads[root] = true; });
    for (SignalId signal = roots.empty() ? netlist.endId() : std::ranges::min(roots); signal < netlist.endId();
         ++signal) {
        if (std::ranges::any_of(netlist.fanins(signal), [&](Literal in) { return reads[in.variable()]; })) {
            reads[signal] = true;
        }
    }
    return reads;
}

std::vector<Edge> lowerGates(const CircuitPair& pair, std::span<const SignalId> order, std::span<const Edge> leftInputs,
                             std::span<const Edge> rightInputs, Aig& aig) {
    std::vector<Edge> edges(pair.netlist.endId());
    for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
        edges[pair.inputs[index].left] = leftInputs[index];
        edges[pair.inputs[index].right] = rightInputs[index];
    }
    edges[0] = Aig::constant(false);
    for (const SignalId signal : order) {
        if (pair.netlist.op(signal) != GateOp::Input) {
            edges[signal] = lowerGate(pair.netlist, signal, edges, aig);
        }
    }
    return edges;
}

} // namespace cutscope

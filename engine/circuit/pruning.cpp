#include "engine/circuit/pruning.h"

#include "engine/circuit/lowering.h"

namespace cutscope {

CircuitPair withoutUnreadGates(CircuitPair pair) {
    std::vector<SignalId> roots;
    for (const auto* ports : {&pair.inputs, &pair.outputs}) {
        for (const PortPair& port : *ports) {
            roots.insert(roots.end(), {port.left, port.right});
        }
    }
    Netlist kept;
    std::vector<SignalId> newId(pair.netlist.endId());
    SignalId firstRight = 1;
    for (const SignalId signal : coneOf(pair.netlist, roots)) {
        std::vector<Literal> fanins;
        for (const Literal fanin : pair.netlist.fanins(signal)) {
            fanins.emplace_back(newId[fanin.variable()], fanin.negated());
        }
        newId[signal] = kept.addCopy(pair.netlist, signal, pair.netlist.name(signal), fanins);
        firstRight += pair.side(signal) == Side::Left ? 1 : 0;
    }
    for (auto* ports : {&pair.inputs, &pair.outputs}) {
        for (PortPair& port : *ports) {
            port.left = newId[port.left];
            port.right = newId[port.right];
        }
    }
    pair.netlist = std::move(kept);
    pair.firstRight = firstRight;
    return pair;
}

} // namespace cutscope

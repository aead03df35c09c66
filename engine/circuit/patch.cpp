#include "engine/circuit/patch.h"

#include <numeric>
#include <stdexcept>

namespace cutscope {

LooseGate looseGate(const Netlist& netlist, SignalId signal) {
    const std::span<const Literal> fanins = netlist.fanins(signal);
    const GateOp op = netlist.op(signal);
    return {op, {fanins.begin(), fanins.end()}, op == GateOp::Cover ? netlist.cover(signal) : Cover()};
}

// Depth first with a stack of its own, since logic depth has no limit.
PatchedNetlist applyPatch(const Netlist& netlist, const Patch& patch, std::span<const SignalId> roots,
                          std::span<const std::string> addedNames) {
    const SignalId end = netlist.endId();
    PatchedNetlist result{{}, std::vector<SignalId>(end + patch.added.size()), {0}};
    const auto replacement = [&](SignalId signal) -> const LooseGate* {
        const auto found = patch.changed.find(signal);
        return signal >= end ? &patch.added[signal - end] : found != patch.changed.end() ? &found->second : nullptr;
    };
    const auto place = [&](SignalId signal, const LooseGate* gate) {
        if (gate == nullptr) {
            return result.netlist.addMapped(netlist, signal, netlist.name(signal), result.newId);
        }
        std::vector<Literal> fanins;
        for (const Literal fanin : gate->fanins) {
            fanins.emplace_back(result.newId[fanin.variable()], fanin.negated());
        }
        const std::string_view name = signal < end                       ? netlist.name(signal)
                                      : signal - end < addedNames.size() ? addedNames[signal - end]
                                                                         : std::string_view();
        const SignalId placed = gate->op == GateOp::Cover ? result.netlist.addCover(name, fanins, gate->cover)
                                                          : result.netlist.addGate(name, gate->op, fanins);
        result.netlist.setOrigin(placed, signal < end ? netlist.origin(signal) : Origin());
        return placed;
    };
    std::vector<std::pair<SignalId, std::size_t>> path;
    for (const SignalId root : roots) {
        for (path.assign(root != 0 && result.newId[root] == 0 ? 1 : 0, {root, 0}); !path.empty();) {
            auto& [signal, pin] = path.back();
            const LooseGate* gate = replacement(signal);
            const std::span<const Literal> fanins = gate != nullptr ? gate->fanins : netlist.fanins(signal);
            if (pin == fanins.size()) {
                result.newId[signal] = place(signal, gate);
                result.oldId.push_back(signal);
                path.pop_back();
            } else if (path.size() > result.newId.size()) {
                throw std::logic_error("a patch closes a loop");
            } else if (const SignalId fanin = fanins[pin++].variable(); result.newId[fanin] == 0) {
                path.emplace_back(fanin, 0);
            }
        }
    }
    return result;
}

PatchedNetlist applyPatchToAll(const Netlist& netlist, const Patch& patch, std::span<const std::string> addedNames) {
    std::vector<SignalId> all(netlist.endId());
    std::iota(all.begin(), all.end(), 0);
    return applyPatch(netlist, patch, all, addedNames);
}

} // namespace cutscope

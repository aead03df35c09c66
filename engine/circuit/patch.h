#pragma once

#include "engine/circuit/netlist.h"

#include <map>

namespace cutscope {

// A gate's function and fan-ins, outside a netlist.
struct LooseGate {
    GateOp op = GateOp::Buf;
    std::vector<Literal> fanins;
    Cover cover = {};
};

LooseGate looseGate(const Netlist& netlist, SignalId signal);

// Changes to a netlist. An added gate has the id that it would get if it were appended. A changed gate may read any
// signal that does not depend on it.
struct Patch {
    std::map<SignalId, LooseGate> changed;
    std::vector<LooseGate> added;

    Literal add(const Netlist& netlist, LooseGate gate) {
        added.push_back(std::move(gate));
        return Literal(netlist.endId() + static_cast<SignalId>(added.size()) - 1);
    }
};

struct PatchedNetlist {
    Netlist netlist;
    std::vector<SignalId> newId; // 0 for a signal that is left out
    std::vector<SignalId> oldId;
};

// The roots and all that they read once the patch is applied, in the order of the roots. Added gates take the names
// in turn, or have none.
PatchedNetlist applyPatch(const Netlist& netlist, const Patch& patch, std::span<const SignalId> roots,
                          std::span<const std::string> addedNames = {});
// The same with every signal of the netlist as a root.
PatchedNetlist applyPatchToAll(const Netlist& netlist, const Patch& patch,
                               std::span<const std::string> addedNames = {});

} // namespace cutscope

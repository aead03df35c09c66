#include "engine/difference/repair/patched_pair.h"

#include "engine/circuit/lowering.h"
#include "engine/relaxation/auto/auto_strategy.h"

#include <algorithm>
#include <utility>

namespace cutscope {

namespace {

CircuitPair pairOn(PatchedNetlist& patched, const CircuitPair& original, std::vector<PortPair> outputs,
                   std::vector<PortPair> mirrors) {
    CircuitPair pair{std::move(patched.netlist), 1, original.inputs, std::move(outputs), {}, {}, {}};
    pair.mirrors = std::move(mirrors);
    for (SignalId signal = 1; signal < original.firstRight; ++signal) {
        pair.firstRight = std::max(pair.firstRight, patched.newId[signal] + 1);
    }
    for (std::vector<PortPair>* ports : {&pair.inputs, &pair.outputs, &pair.mirrors}) {
        for (PortPair& port : *ports) {
            port.left = patched.newId[port.left];
            port.right = patched.newId[port.right];
        }
    }
    return pair;
}

} // namespace

CircuitPair withUnreadGates(const CircuitPair& pair) {
    CircuitPair extended = pair;
    if (const auto& leftovers = pair.leftovers[indexOf(Side::Right)]; leftovers && !leftovers->unread.empty()) {
        SignalsByName names = signalsByName(pair.netlist, pair.firstRight, pair.netlist.endId());
        appendGates(extended.netlist, names, leftovers->unread);
    }
    return extended;
}

PatchedPair::PatchedPair(const CircuitPair& original, Patch patch) : m_patch(std::move(patch)) {
    PatchedNetlist patched = applyPatchToAll(original.netlist, m_patch);
    m_pair = pairOn(patched, original, original.outputs, original.mirrors);
    m_newId = std::move(patched.newId);
    m_oldId = std::move(patched.oldId);
}

Patch PatchedPair::followedBy(const Patch& next) const {
    const auto translated = [this](LooseGate gate) {
        for (Literal& fanin : gate.fanins) {
            const std::size_t id = fanin.variable();
            fanin =
                Literal(id < m_oldId.size() ? m_oldId[id] : static_cast<SignalId>(m_newId.size() + id - m_oldId.size()),
                        fanin.negated());
        }
        return gate;
    };
    Patch both = m_patch;
    std::ranges::transform(next.added, std::back_inserter(both.added), translated);
    for (const auto& [gate, changed] : next.changed) {
        both.changed[m_oldId[gate]] = translated(changed);
    }
    return both;
}

CheckResult checkPatch(const CircuitPair& pair, const CheckResult& earlier, const Patch& patch, Budget& budget) {
    std::vector<SignalId> changed;
    std::ranges::transform(patch.changed, std::back_inserter(changed), [](const auto& entry) { return entry.first; });
    const std::vector<bool> follows = fanoutOf(pair.netlist, changed);
    const auto isReached = [&](const PortPair& both) { return follows[both.left] || follows[both.right]; };
    std::vector<PortPair> compared;
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        if (earlier.outputs[index] != Verdict::Equivalent || isReached(pair.outputs[index])) {
            compared.push_back(pair.outputs[index]);
        }
    }
    std::ranges::copy_if(pair.mirrors, std::back_inserter(compared), isReached);
    std::vector<SignalId> roots;
    for (const Side side : bothSides) {
        for (const std::vector<PortPair>* ports : {&pair.inputs, &std::as_const(compared)}) {
            std::ranges::transform(*ports, std::back_inserter(roots),
                                   [side](const PortPair& port) { return port.on(side); });
        }
    }
    PatchedNetlist patched = applyPatch(pair.netlist, patch, roots);
    return verdictByAuto(pairOn(patched, pair, std::move(compared), {}), budget);
}

std::optional<Literal> copyLogic(const Netlist& netlist, SignalId signal, std::vector<Literal>& known, Patch& patch) {
    for (std::vector<SignalId> wanted{signal}; !wanted.empty();) {
        const SignalId next = wanted.back();
        if (!known[next].isConstant()) {
            wanted.pop_back();
            continue;
        }
        if (netlist.op(next) == GateOp::Input) {
            return std::nullopt;
        }
        LooseGate copy = looseGate(netlist, next);
        for (Literal& fanin : copy.fanins) {
            wanted.insert(wanted.end(), known[fanin.variable()].isConstant() ? 1 : 0, fanin.variable());
            fanin = known[fanin.variable()] ^ fanin.negated();
        }
        known[next] = wanted.back() == next ? patch.add(netlist, std::move(copy)) : Literal();
    }
    return known[signal];
}

std::vector<Literal> inputsOn(const CircuitPair& pair, Side side) {
    std::vector<Literal> known(pair.netlist.endId());
    for (const PortPair& input : pair.inputs) {
        known[input.left] = known[input.right] = Literal(input.on(side));
    }
    return known;
}

} // namespace cutscope

#include "engine/difference/statement_suspects.h"

#include "engine/circuit/lowering.h"
#include "engine/difference/repair/patched_pair.h"
#include "engine/sweep/gate_prover.h"

namespace cutscope {

Statements::Statements(const CircuitPair& pair) : all(1), indexOfGate(pair.netlist.endId()) {
    const Netlist& netlist = pair.netlist;
    std::map<std::tuple<Side, std::string_view, std::uint32_t, const Site*>, std::size_t> known;
    for (SignalId gate = 1; gate < netlist.endId(); ++gate) {
        const Origin origin = netlist.origin(gate);
        if (netlist.op(gate) == GateOp::Input || origin.isAuxiliary) {
            continue;
        }
        const Site* cell = origin.site && origin.site->isCell ? origin.site.get() : nullptr;
        indexOfGate[gate] =
            origin.line == 0 || !origin.file
                ? all.size()
                : known.try_emplace({pair.side(gate), *origin.file, origin.line, cell}, all.size()).first->second;
        all.resize(std::max(all.size(), indexOfGate[gate] + 1));
        all[indexOfGate[gate]].gates.push_back(gate);
    }
    std::vector<bool> leaves(netlist.endId());
    for (SignalId gate = 1; gate < netlist.endId(); ++gate) {
        for (const Literal fanin : netlist.fanins(gate)) {
            leaves[fanin.variable()] = leaves[fanin.variable()] || indexOfGate[fanin.variable()] != indexOfGate[gate];
        }
    }
    std::ranges::for_each(pair.outputs,
                          [&](const PortPair& output) { leaves[output.left] = leaves[output.right] = true; });
    for (Statement& statement : all) {
        std::ranges::copy_if(statement.gates, std::back_inserter(statement.results),
                             [&](SignalId gate) { return leaves[gate]; });
    }
}

bool canRepair(const CircuitPair& pair, std::span<const SignalId> gates, const std::vector<bool>& values,
               Budget& budget) {
    constexpr int mostConflicts = 200;
    Aig aig(gates.size());
    std::vector<Edge> edges(values.size());
    std::transform(values.begin(), values.end(), edges.begin(), Aig::constant);
    std::vector<bool> isTouched(values.size());
    const SignalId end = pair.endId(pair.side(gates.front()));
    std::size_t freed = 0;
    for (SignalId signal = gates.front(); signal < end; ++signal) {
        const bool isFree = freed < gates.size() && gates[freed] == signal;
        if (isFree ||
            std::ranges::any_of(pair.netlist.fanins(signal), [&](Literal in) { return isTouched[in.variable()]; })) {
            edges[signal] = isFree ? Aig::input(freed++) : lowerGate(pair.netlist, signal, edges, aig);
            isTouched[signal] = !edges[signal].isConstant();
        }
    }
    Edge agree = Aig::constant(true);
    for (const PortPair& output : pair.outputs) {
        agree = aig.conjunction(agree, ~aig.parity(edges[output.left], edges[output.right]));
    }
    return agree.isConstant()
               ? agree == Aig::constant(true)
               : GateProver(aig).compare(agree, Aig::constant(false), budget, mostConflicts).difference ==
                     SatVerdict::Satisfiable;
}

std::optional<Patch> patchByDifference(const CircuitPair& pair, std::span<const SignalId> gates) {
    constexpr SignalId several = ~SignalId{0};
    const Netlist& netlist = pair.netlist;
    const Side side = pair.side(gates.front());
    std::vector<SignalId> reachedBy(netlist.endId());
    std::vector<Literal> known = inputsOn(pair, side);
    for (SignalId signal = pair.beginId(side); signal < pair.endId(side); ++signal) {
        SignalId& own = reachedBy[signal];
        for (const Literal fanin : netlist.fanins(signal)) {
            const SignalId other = reachedBy[fanin.variable()];
            own = own == 0 ? other : other == 0 || other == own ? own : several;
        }
        own = std::ranges::binary_search(gates, signal) ? signal : own;
        known[signal] = own == 0 ? Literal(signal) : Literal();
    }
    Patch patch;
    std::map<SignalId, std::vector<Literal>> differences;
    for (const PortPair& output : pair.outputs) {
        if (const SignalId gate = reachedBy[output.on(side)]; gate != 0 && gate != several) {
            const std::optional<Literal> left = copyLogic(netlist, output.left, known, patch);
            const std::optional<Literal> right = copyLogic(netlist, output.right, known, patch);
            if (!left || !right) {
                return std::nullopt;
            }
            differences[gate].push_back(patch.add(netlist, {GateOp::Xor, {*left, *right}}));
        }
    }
    for (auto& [gate, literals] : differences) {
        patch.changed[gate] = {GateOp::Xor, {known[gate], patch.add(netlist, {GateOp::Or, std::move(literals)})}};
    }
    return patch;
}

} // namespace cutscope

#include "engine/sweep/miter.h"

#include "engine/circuit/factored_lowering.h"
#include "engine/circuit/levels.h"
#include "engine/circuit/lowering.h"

namespace cutscope {

void abandonIfLate(std::size_t size, Budget& budget) {
    constexpr std::size_t smallestHugeSize = 300'000;
    if (size >= smallestHugeSize && budget.interrupted()) {
        throw PassAbandoned();
    }
}

Miter lowerPair(const CircuitPair& pair, const std::unordered_map<SignalId, Literal>& equals, Refutation* refutation,
                Budget& budget) {
    const Netlist& netlist = pair.netlist;
    std::vector<Edge> inputs;
    for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
        inputs.push_back(Aig::input(index));
    }
    Miter miter{Aig(pair.inputs.size(), netlist.endId()), {}, {}, {}, {}, refutation};
    // A refutation knows each gate in the form that its clauses have.
    const auto lower = refutation != nullptr ? lowerGate : lowerFactored;
    miter.edges = lowerGates(pair, {}, inputs, inputs, miter.aig);
    std::vector<bool> lowered(netlist.endId(), false);
    lowered[0] = true;
    for (const SignalId signal : signalsByLevel(topologicalLevels(netlist))) {
        if (signal % 1024 == 0) {
            abandonIfLate(netlist.endId(), budget);
        }
        const auto equal = equals.find(signal);
        const bool isGate = netlist.op(signal) != GateOp::Input;
        if (equal != equals.end() && (isGate || pair.machine || equal->second.isConstant()) &&
            lowered[equal->second.variable()]) {
            miter.edges[signal] = miter.edges[equal->second.variable()] ^ equal->second.negated();
        } else if (isGate) {
            miter.edges[signal] = lower(netlist, signal, miter.edges, miter.aig);
        }
        lowered[signal] = true;
    }
    miter.effort.resize(miter.aig.endNode());
    miter.evidence.resize(miter.aig.endNode());
    return miter;
}

void equateByCases(ProofView& proof, const CaseSplit& split, Edge a, Edge b) {
    const auto equateWhere = [&](std::span<const Edge> given) {
        std::vector<Edge> unless = proof(given);
        std::ranges::transform(unless, unless.begin(), Aig::negation);
        proof->equate(a, b, {}, unless);
        return true;
    };
    foldCases(
        std::span(split), [&](const GuardCase& each) { return equateWhere(each.given); },
        [&](std::span<const Edge> path, bool, bool) { return equateWhere(path.first(path.size() - 1)); });
}

Miter movedInto(Aig aig, const Miter& miter, const std::vector<Edge>& map) {
    Miter moved{std::move(aig), miter.edges, {}, {}, {}, miter.refutation};
    moved.evidence.resize(moved.aig.endNode());
    moved.effort.resize(moved.aig.endNode());
    for (NodeId node = miter.aig.firstGate(); node < miter.aig.endNode(); ++node) {
        moved.effort[map[node].variable()] += moved.aig.isGate(map[node].variable()) ? miter.effort[node] : 0;
    }
    for (NodeId node = 0; node < miter.aig.endNode(); ++node) {
        moved.note(map[node], miter.evidence[node]);
    }
    for (Edge& edge : moved.edges) {
        edge = through(map, edge);
    }
    for (const CaseSplit& split : miter.splits) {
        CaseSplit& copy = moved.splits.emplace_back();
        for (const auto& [given, cofactors] : split) {
            copy.push_back({given, identityMap(moved.aig.endNode())});
            std::ranges::for_each(copy.back().given, [&](Edge& guard) { guard = through(map, guard); });
            std::vector<Edge>& target = copy.back().cofactors;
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

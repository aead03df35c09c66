#include "engine/relaxation/bufferize.h"

#include <numeric>

namespace cutscope {

CutIndex earliestLevel(const Netlist& netlist, SignalId signal, std::span<const CutIndex> levels) {
    CutIndex level = netlist.op(signal) == GateOp::Input ? 0 : 1;
    for (const Literal fanin : netlist.fanins(signal)) {
        level = std::max(level, levels[fanin.variable()] + 1);
    }
    return level;
}

std::vector<CutIndex> topologicalLevels(const Netlist& netlist) {
    std::vector<CutIndex> levels(netlist.endId(), 0);
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        levels[signal] = earliestLevel(netlist, signal, levels);
    }
    return levels;
}

std::vector<SignalId> signalsByLevel(std::span<const CutIndex> levels) {
    std::vector<std::size_t> next(static_cast<std::size_t>(std::ranges::max(levels)) + 2, 0);
    for (const CutIndex level : levels.subspan(1)) {
        ++next[level + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<SignalId> order(levels.size() - 1);
    for (SignalId signal = 1; signal < levels.size(); ++signal) {
        order[next[levels[signal]]++] = signal;
    }
    return order;
}

Cuts bufferize(const CircuitPair& pair, std::span<const CutIndex> levels) {
    Cuts cuts;
    cuts.count = std::ranges::max(levels) + 1;
    cuts.spans.resize(levels.size());
    for (SignalId signal = 1; signal < levels.size(); ++signal) {
        cuts.spans[signal] = {levels[signal], levels[signal]};
        for (const Literal fanin : pair.netlist.fanins(signal)) {
            CutIndex& last = cuts.spans[fanin.variable()].last;
            last = std::max(last, levels[signal] - 1);
        }
    }
    for (const PortPair& output : pair.outputs) {
        cuts.spans[output.left].last = cuts.count - 1;
        cuts.spans[output.right].last = cuts.count - 1;
    }
    return cuts;
}

} // namespace cutscope

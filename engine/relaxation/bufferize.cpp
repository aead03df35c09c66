#include "engine/relaxation/bufferize.h"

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

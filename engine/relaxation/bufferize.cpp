// Each signal is buffered from its own level to just before its last reader. Every gate then reads only the cut before
// its own, so each cut separates the inputs from the outputs, and its values decide all that lies above it.

#include "engine/relaxation/bufferize.h"

#include <cassert>

namespace cutscope {

Cuts bufferize(const CircuitPair& pair, std::span<const CutIndex> levels) {
    Cuts cuts;
    cuts.count = std::ranges::max(levels) + 1;
    cuts.spans.resize(levels.size());
    for (SignalId signal = 1; signal < levels.size(); ++signal) {
        cuts.spans[signal] = {levels[signal], levels[signal]};
        for (const Literal fanin : pair.netlist.fanins(signal)) {
            assert(levels[fanin.variable()] < levels[signal]);
            CutIndex& last = cuts.spans[fanin.variable()].last;
            last = std::max(last, levels[signal] - 1);
        }
    }
    for (const PortPair& output : pair.outputs) {
        cuts.spans[output.left].last = cuts.count - 1;
        cuts.spans[output.right].last = cuts.count - 1;
    }
    for (const Register& each : pair.registers()) {
        cuts.spans[each.next].last = cuts.count - 1;
    }
    return cuts;
}

} // namespace cutscope

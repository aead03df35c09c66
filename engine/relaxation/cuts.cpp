#include "engine/relaxation/cuts.h"

#include "engine/relaxation/bufferize.h"

namespace cutscope {

std::vector<SignalId> Cuts::signalsOn(CutIndex cut) const {
    std::vector<SignalId> found;
    for (SignalId signal = 1; signal < spans.size(); ++signal) {
        if (spans[signal].contains(cut)) {
            found.push_back(signal);
        }
    }
    return found;
}

Cuts levelCuts(const CircuitPair& pair) {
    return bufferize(pair, topologicalLevels(pair.netlist));
}

} // namespace cutscope

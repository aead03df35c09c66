#include "engine/relaxation/cuts.h"

#include "engine/relaxation/bufferize.h"

#include <numeric>

#include <stdexcept>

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

void CutTally::add(CutSpan span, std::int64_t amount) {
    if (!span.empty()) {
        m_changes[span.first] += amount;
        m_changes[span.last + 1] -= amount;
    }
}

std::vector<std::int64_t> CutTally::totals() const {
    std::vector<std::int64_t> totals(m_changes.size() - 1);
    std::partial_sum(m_changes.begin(), m_changes.end() - 1, totals.begin());
    return totals;
}

void refuseMissingCut(CutIndex cut, const Cuts& cuts) {
    if (cut >= cuts.count) {
        throw std::invalid_argument("there is no cut " + std::to_string(cut) + "; this pair has the cuts 0 to " +
                                    std::to_string(cuts.count - 1));
    }
}

Cuts levelCuts(const CircuitPair& pair) {
    return bufferize(pair, topologicalLevels(pair.netlist));
}

} // namespace cutscope

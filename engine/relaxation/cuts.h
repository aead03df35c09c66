#pragma once

#include "engine/circuit/circuit_pair.h"
#include "engine/circuit/levels.h"

namespace cutscope {

enum class CutMode { Aligned, Levels };

// The bufferized pair. Buffers are virtual: a signal's gate stands on the first cut of its span, and a buffer on
// each later one. Inputs start on cut 0, outputs end on the last cut, and a gate's fan-ins lie on the cut before it.
// A signal may stay after its last reader, because a relation needs it. No signal's span is empty.
struct Cuts {
    CutIndex count = 0;
    std::vector<CutSpan> spans; // by signal

    CutIndex level(SignalId signal) const { return spans[signal].first; }
    std::vector<SignalId> signalsOn(CutIndex cut) const;
    bool operator==(const Cuts&) const = default;
};

// A sum for each cut, of amounts that each lie on a span, in time that does not grow with the spans' lengths.
class CutTally {
public:
    explicit CutTally(CutIndex count) : m_changes(static_cast<std::size_t>(count) + 1, 0) {}

    void add(CutSpan span, std::int64_t amount);
    std::vector<std::int64_t> totals() const;

private:
    std::vector<std::int64_t> m_changes;
};

// Throws std::invalid_argument for a cut that the pair does not have.
void refuseMissingCut(CutIndex cut, const Cuts& cuts);

// The paper's plain topological levels.
Cuts levelCuts(const CircuitPair& pair);

} // namespace cutscope

#pragma once

#include "engine/relaxation/check_result.h"
#include "engine/sweep/miter.h"
#include "engine/sweep/pattern_pool.h"

namespace cutscope {

// Keeps the verdict of each output. One is equivalent when its two signals are proved equal, and different only when
// the gates as read, not our graph, give them different values.
class OutputJudge {
public:
    explicit OutputJudge(const CircuitPair& pair) : m_pair(pair), m_verdicts(pair.outputs.size(), Verdict::Undecided) {}

    // Takes in the miter's merges, and the patterns that it has not seen yet.
    void update(const Miter& miter, const PatternPool& patterns);
    // Asks a prover on the miter's graph about each open output, and joins the two signals of one that it proves.
    void solveOpenOutputs(Miter& miter, PatternPool& patterns, Budget& budget, Prover& prover, int conflictLimit);

    Verdict verdict() const;
    bool hasOpenOutputs() const;
    std::vector<PortPair> openOutputs() const;
    // By node: whether an output that is not proved equivalent reads it, or one of its cofactors.
    std::vector<bool> unprovedCones(const Miter& miter) const;
    void fill(CheckResult& result) const;

private:
    void replayWord(const PatternBlock& patterns, std::size_t word);

    const CircuitPair& m_pair;
    std::vector<Verdict> m_verdicts;
    std::optional<std::vector<bool>> m_counterexample;
    std::size_t m_blocksSeen = 0;
};

} // namespace cutscope

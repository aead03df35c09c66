#pragma once

#include "engine/relaxation/auto/guard_search.h"
#include "engine/relaxation/auto/output_judge.h"
#include "engine/sums/sum_search.h"
#include "engine/sweep/sweeper.h"

namespace cutscope {

// The phases in which `auto` merges the nodes of a miter until the outputs are settled, the cheapest first.
class VerdictSearch {
public:
    // It starts from the equalities among the proved relations, and states each step in the refutation, if there is
    // one.
    VerdictSearch(const CircuitPair& pair, std::span<const Relation> proved, Budget& budget,
                  Refutation* refutation = nullptr);

    // All the phases that it takes.
    Verdict decide();

    // Linear in the circuits, and for most pairs all that is needed.
    void sweepQuickly();
    // The first sweep with SAT, in parts, for a caller that wants to rest on the way. Null if nothing is left to
    // prove, or the run is interrupted.
    std::unique_ptr<Sweeper> startSweep();
    void advance(Sweeper& sweeper, NodeId end);
    void finish(Sweeper& sweeper);
    void settleOutputs(const std::function<void()>& afterRound);
    // Once one output differs.
    void settleOtherOutputs();

    // Of all searches for sums so far.
    const SumFindings& sums() const { return m_sums; }
    bool tookSums() const { return !m_sums.equalBits.empty(); }
    void noteSumsIn(CheckResult& result) const;
    const Miter& miter() const { return m_miter; }
    const PatternPool& patterns() const { return m_patterns; }
    const OutputJudge& judge() const { return m_judge; }

private:
    VerdictSearch(Miter miter, const CircuitPair& pair, Budget& budget);

    Budget& satBudget();
    void sweep(SweepOptions options);
    void sweepFewInputs();
    void sweepExhaustively(std::uint64_t mostCost);
    std::uint64_t worthOfExhaustion(int conflicts) const;
    bool splitOnNewGuards(GuardEffort effort);
    void proveBySums(SumEffort effort);
    // With `yieldsToGuards` it gives up at the first case that has guards of its own.
    void proveBySumsInCases(bool yieldsToGuards);
    void tryInput(const PartialInput& input);
    // Whether any of them was new.
    bool merge(std::span<const std::pair<Literal, Literal>> equals);

    const CircuitPair& m_pair;
    Budget& m_budget;
    Miter m_miter;
    PatternPool m_patterns;
    OutputJudge m_judge;
    Budget m_afterDifference;
    std::size_t m_undecidedPairs = 0;
    bool m_hasTriedFewInputs = false;
    int m_failedCases = 0; // of selectors, in which words were found and none was proved
    SumFindings m_sums;
    std::optional<Miter> m_unsplit;       // as it was before the first guards
    std::array<NodeId, 3> m_endsAtSums{}; // of the graph, when they were last sought with each effort
};

} // namespace cutscope

#pragma once

#include "engine/relaxation/relation.h"
#include "engine/support/budget.h"

#include <memory>

namespace cutscope {

enum class Verdict : std::uint8_t { Equivalent, Different, Undecided };

// Sound: the formula holds whenever the inputs are equal. Exact: it also excludes every cut assignment that only
// unequal inputs give. Open: work on it has not ended, and the clauses so far are sound.
enum class CutStatus : std::uint8_t { Exact, Sound, Open };

std::string_view verdictName(Verdict verdict);
std::string_view statusName(CutStatus status);

struct CutSummary {
    CutStatus status = CutStatus::Open;
    std::size_t clauseCount = 0;
    // For a cut that definitions would end, but only by making it too wide: how many signals it would then have.
    std::size_t widthIfExact = 0;
};

struct TargetEffort {
    CutIndex cut = 0;
    Clause clause;
    std::uint64_t steps = 0;
};

struct SolverRun;
struct OverTime;
struct CutSum;

// What is proved about a pair, at the end of a run or at a moment in it.
struct CheckResult {
    Verdict verdict = Verdict::Undecided;
    // The snapshots of one run share this object for as long as the cuts stay where they are.
    std::shared_ptr<const Cuts> cuts;
    std::vector<CutSummary> summaries; // by cut
    // A cut's boundary formula is the relations that lie on it.
    std::vector<Relation> relations;
    std::vector<Verdict> outputs;     // in the order of the pair's outputs
    std::vector<bool> counterexample; // in the order of the pair's inputs; replayed on the gates as read
    Limit limitHit = Limit::None;
    std::string obstacle;                  // why it is undecided, where no limit is to blame
    std::optional<CutIndex> stuckCut;      // of an undecided result: one that a witness shows not to have terminated
    std::vector<std::uint64_t> effort;     // steps by signal; may be empty
    std::vector<TargetEffort> slowTargets; // a few for each cut, where a PQE solver ran
    std::vector<std::shared_ptr<const SolverRun>> runs; // those that gave a cut or a relation its clauses
    std::size_t clausesOfRuns = 0;
    // Definitions that some cut lacks because of its width, by signal.
    std::vector<Relation> tooWide;
    // Beside the relations, and no part of a cut's status.
    std::vector<std::shared_ptr<const CutSum>> sums;
    bool isProvedBySums = false;
    std::size_t bitsOfLongestSum = 0; // of those that the search for the verdict proved on all inputs
    std::vector<SignalId> leaks;      // gates at which adders were not shown to keep their sum
    // For a pair that is compared over time. Its relations hold in each cycle of each run, once the reset is over.
    std::shared_ptr<const OverTime> overTime;

    // Indices into `relations`.
    std::vector<std::size_t> formulaOf(CutIndex cut) const;
    Cnf clausesOn(CutIndex cut) const;
    // The same, with the literals of each clause in order.
    Cnf sortedClausesOn(CutIndex cut) const;
    CutIndex countCuts(CutStatus status) const;
    // Keeps it, unless the runs together have grown very large.
    void keep(SolverRun run);
    // Brings the summaries' counts up to date with the relations.
    void countClauses();
};

// The headline, which starts with the verdict's word: "equivalent, 10 of 10 cuts exact".
std::string summarize(const CheckResult& result);

// For an undecided result: the limit that was hit, the stuck cut if there is one, and what to try next.
std::string explainUndecided(const CheckResult& result);

} // namespace cutscope

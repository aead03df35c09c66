#include "engine/relaxation/auto/auto_strategy.h"

#include "engine/relaxation/auto/alignment.h"
#include "engine/relaxation/auto/boundary_formulas.h"
#include "engine/relaxation/auto/case_split.h"
#include "engine/relaxation/auto/end_cuts.h"
#include "engine/relaxation/auto/output_judge.h"
#include "engine/sweep/exhaustive_simulation.h"
#include "engine/sweep/exhaustive_sweep.h"
#include "engine/sweep/sweeper.h"

#include <cassert>
#include <utility>

namespace cutscope {

namespace {

constexpr std::size_t quickWindowLeaves = 8;
constexpr std::size_t windowLeaves = 12;
constexpr int firstConflictLimit = 500;
constexpr int roundsOfGuards = 3;
constexpr int conflictGrowth = 8;
constexpr int lastConflictLimit = 200'000;
// Sixteen inputs for the whole graph, which takes less than a sweep. The most is about ten seconds.
constexpr std::uint64_t easyExhaustionPerNode = 32;
constexpr std::uint64_t mostCostOfExhaustion = 1'500'000'000;
// Once a difference is known, the other outputs and the formulas are worth this many SAT calls and conflicts.
constexpr std::uint64_t stepsAfterDifference = 800;

[[maybe_unused]] bool holdsOnRandomInputs(const CircuitPair& pair, const CheckResult& result) {
    Random random(1);
    const std::vector<Word> values = simulatePair(pair, [&](std::size_t) { return random(); });
    const auto holds = [&](const Clause& clause) { return valueOf(values, clause) == ~Word{0}; };
    return std::ranges::all_of(result.relations,
                               [&](const Relation& each) { return std::ranges::all_of(each.clauses(), holds); });
}

std::unordered_map<SignalId, Literal> equalitiesOf(std::span<const Relation> proved) {
    std::unordered_map<SignalId, Literal> equals;
    for (const Relation& relation : proved) {
        if (relation.isEquality() && relation.evidence != Evidence::OwnGate) {
            equals.emplace(relation.defined, relation.operands[0]);
            equals.emplace(relation.operands[0].variable(), Literal(relation.defined, relation.operands[0].negated()));
        }
    }
    return equals;
}

// A resumed run starts with the equalities merged, and then has no reason to look for the guards again.
Definitions withEarlier(const CircuitPair& pair, Definitions found, std::span<const Relation> proved) {
    Definitions earlier;
    for (const Relation& relation : proved) {
        const bool isOfASweep = relation.evidence <= Evidence::Composition;
        if (isOfASweep && (earlier.relations.empty() || relation.defined > earlier.relations.back().defined)) {
            earlier.side = pair.side(relation.defined);
            earlier.relations.push_back(relation);
        }
    }
    const auto lacking = [&](const Definitions& each) {
        return pair.endId(each.side) - pair.beginId(each.side) - each.relations.size();
    };
    return !earlier.relations.empty() && lacking(earlier) < lacking(found) ? std::move(earlier) : std::move(found);
}

class AutoRun {
public:
    AutoRun(const CircuitPair& pair, CutMode mode, std::span<const Relation> proved, Budget& budget,
            const CheckObserver& observer, Refutation* refutation = nullptr)
        : m_pair(pair), m_mode(mode), m_proved(proved), m_budget(budget), m_observer(observer),
          m_miter(lowerPair(pair, equalitiesOf(proved), refutation)), m_patterns(pair.inputs.size()), m_judge(pair),
          m_afterDifference(budget.share(stepsAfterDifference)) {
        for (const Relation& relation : proved) {
            if (relation.isEquality() && relation.evidence != Evidence::EqualInputs) {
                m_miter.note(m_miter.edges[relation.defined], std::min(relation.evidence, Evidence::Sat));
            }
        }
    }

    // Linear in the circuits, and for most pairs all that is needed.
    void sweepQuickly() {
        m_judge.update(m_miter, m_patterns);
        if (m_judge.verdict() != Verdict::Equivalent) {
            sweep({quickWindowLeaves, 0, {}});
        }
        splitOnNewGuards(GuardEffort::Quick);
        sweepFewInputs();
    }

    Cuts proposedCuts() const {
        if (m_mode == CutMode::Levels) {
            return levelCuts(m_pair);
        }
        const bool allProved = m_judge.verdict() == Verdict::Equivalent;
        const std::vector<Edge> classes = allProved ? identityMap(m_miter.aig.endNode())
                                                    : Signatures(m_miter.aig, m_patterns.blocks()).representatives();
        return alignedCuts(m_pair, findDefinitions(m_pair, m_miter, classes));
    }

    bool prove() {
        sweepQuickly();
        sweepCutByCut();
        settleOutputs();
        return m_judge.verdict() == Verdict::Equivalent;
    }

    CheckResult verdictAlone() {
        m_judge.update(m_miter, m_patterns);
        for (const auto phase :
             {&AutoRun::sweepFewInputs, &AutoRun::sweepQuickly, &AutoRun::sweepCutByCut, &AutoRun::settleOutputs}) {
            if (m_judge.verdict() == Verdict::Undecided) {
                (this->*phase)();
            }
        }
        CheckResult result;
        m_judge.fill(result);
        result.cuts = std::make_shared<const Cuts>(levelCuts(m_pair));
        result.summaries.resize(result.cuts->count);
        result.limitHit = m_budget.limitHit();
        return result;
    }

    CheckResult run(bool endsCuts) {
        sweepQuickly();
        sweepCutByCut();
        settleOutputs();
        settleOtherOutputs();
        DefinedCuts defined{
            withEarlier(m_pair, findDefinitions(m_pair, m_miter, identityMap(m_miter.aig.endNode())), m_proved), {}};
        const bool cutShort = m_judge.verdict() == Verdict::Undecided || m_budget.limitHit() != Limit::None;
        // A run that is cut short keeps the cuts that its observer has seen, and what it has said of them.
        defined.cuts = m_cuts && cutShort          ? *m_cuts
                       : m_mode == CutMode::Levels ? levelCuts(m_pair)
                                                   : alignedCuts(m_pair, defined.definitions);
        if (m_judge.verdict() == Verdict::Equivalent && endsCuts) {
            defined = endCuts(m_pair, m_miter, m_mode, std::move(defined), m_budget,
                              [this](const auto& soFar) { tellOf(soFar); });
        }
        CheckResult result = finalResult(std::move(defined), cutShort ? CutStatus::Open : CutStatus::Sound);
        for (CutSummary& summary : std::span(result.summaries).first(cutShort ? m_lastEnded + 1 : 0)) {
            summary.status = summary.status == CutStatus::Open ? CutStatus::Sound : summary.status;
        }
        result.limitHit = m_budget.limitHit();
        assert(holdsOnRandomInputs(m_pair, result));
        return result;
    }

private:
    Budget& satBudget() { return m_judge.verdict() == Verdict::Different ? m_afterDifference : m_budget; }

    void sweepFewInputs() {
        if (!std::exchange(m_hasTriedFewInputs, true)) {
            sweepExhaustively(easyExhaustionPerNode * m_miter.aig.endNode());
        }
    }

    void sweepExhaustively(std::uint64_t mostCost) {
        if (m_miter.refutation == nullptr && m_judge.verdict() == Verdict::Undecided) {
            if (std::optional<Miter> swept =
                    sweptExhaustively(m_miter, m_judge.openOutputs(), m_patterns, mostCost, m_budget)) {
                m_miter = std::move(*swept);
                m_judge.update(m_miter, m_patterns);
            }
        }
    }

    bool splitOnNewGuards(GuardEffort effort) {
        if (!m_judge.hasOpenOutputs()) {
            return false;
        }
        const std::vector<GuardedRegion> regions = findGuardedRegions(m_pair, m_miter, effort, m_budget);
        if (!regions.empty()) {
            m_miter = splitOnGuards(m_miter, regions);
            sweep({windowLeaves, 0, {}});
            m_miter = withOutputsByCases(m_pair, m_miter);
            m_judge.update(m_miter, m_patterns);
        }
        return !regions.empty();
    }

    // In stretches, so that a difference which a counterexample shows on the way ends the costly part. They are whole
    // ones even past `end`, so that resting at a cut changes no result.
    void advance(Sweeper& sweeper, NodeId end) {
        constexpr NodeId stretch = 256;
        while (sweeper.sweptEnd() < end && !m_budget.exhausted()) {
            sweeper.sweepTo(std::min(m_miter.aig.endNode(), sweeper.sweptEnd() + stretch), m_budget, satBudget());
            m_judge.update(m_miter, m_patterns);
        }
    }

    void finish(Sweeper& sweeper) {
        advance(sweeper, m_miter.aig.endNode());
        m_undecidedPairs = sweeper.undecidedCount();
        m_miter = sweeper.finish();
        m_judge.update(m_miter, m_patterns);
    }

    void sweep(SweepOptions options) {
        Sweeper sweeper(m_miter, m_patterns, std::move(options));
        finish(sweeper);
    }

    // Watching changes only where the sweep rests, not what it finds.
    void sweepCutByCut() {
        std::optional<Sweeper> sweeper;
        if (m_judge.verdict() != Verdict::Equivalent) {
            sweeper.emplace(m_miter, m_patterns,
                            SweepOptions{windowLeaves, firstConflictLimit, m_judge.unprovedCones(m_miter)});
        }
        if (m_observer) {
            m_cuts = std::make_shared<const Cuts>(proposedCuts());
            notify(CheckEvent::CutsPlaced, -1, nullptr);
            const std::vector<NodeId> ends = endNodesOfCuts();
            for (CutIndex cut = 0; cut + 1 < m_cuts->count && !m_budget.exhausted(); ++cut) {
                if (sweeper) {
                    advance(*sweeper, ends[cut]);
                }
                notify(CheckEvent::CutEnded, cut, sweeper ? &*sweeper : nullptr);
            }
        }
        if (sweeper) {
            finish(*sweeper);
        }
        notify(CheckEvent::CutEnded, lastCut(), nullptr);
    }

    // By cut: how far the sweep must come for the gates that stand on it.
    std::vector<NodeId> endNodesOfCuts() const {
        std::vector<NodeId> ends(m_cuts->count, 0);
        for (SignalId signal = 1; signal < m_miter.edges.size(); ++signal) {
            NodeId& end = ends[m_cuts->level(signal)];
            end = std::max(end, m_miter.edges[signal].variable() + 1);
        }
        return ends;
    }

    // Simulation is sure to end, so it is worth several times what the next sweep may cost.
    std::uint64_t worthOfExhaustion(int conflicts) const {
        const std::uint64_t nextConflicts = std::max<std::uint64_t>(m_undecidedPairs, 1) * conflictGrowth * conflicts;
        return std::min(mostCostOfExhaustion, 4 * nextConflicts * ExhaustiveSimulation::costOfAConflict);
    }

    void settleOutputs() {
        sweepExhaustively(worthOfExhaustion(firstConflictLimit));
        // Once one unit is merged, the guards of the next may show.
        for (int round = 0; round < roundsOfGuards && m_judge.verdict() == Verdict::Undecided &&
                            splitOnNewGuards(GuardEffort::Thorough);
             ++round) {
            sweep({windowLeaves, firstConflictLimit, m_judge.unprovedCones(m_miter)});
        }
        for (int conflicts = firstConflictLimit; m_judge.verdict() == Verdict::Undecided && !m_budget.exhausted();) {
            const bool last =
                conflicts > lastConflictLimit || (m_undecidedPairs == 0 && conflicts > firstConflictLimit);
            if (conflicts > firstConflictLimit) {
                sweepExhaustively(last ? mostCostOfExhaustion : worthOfExhaustion(conflicts));
            }
            if (m_judge.verdict() == Verdict::Undecided) {
                SatProver prover(m_miter.aig, m_miter.refutation);
                m_judge.solveOpenOutputs(m_miter, m_patterns, m_budget, prover,
                                         last ? SatSolver::noConflictLimit
                                         : m_undecidedPairs > 0
                                             ? std::max(firstConflictLimit, conflicts / conflictGrowth)
                                             : conflicts);
            }
            conflicts *= conflictGrowth;
            if (m_judge.verdict() == Verdict::Undecided) {
                sweep({windowLeaves, conflicts, m_judge.unprovedCones(m_miter)});
                notify(CheckEvent::Working, lastCut(), nullptr);
            }
        }
    }

    void settleOtherOutputs() {
        if (m_judge.verdict() == Verdict::Different) {
            Budget rest = m_budget.share(stepsAfterDifference);
            GateProver prover(m_miter.aig);
            m_judge.solveOpenOutputs(m_miter, m_patterns, rest, prover, firstConflictLimit);
        }
    }

    CutIndex lastCut() const { return m_cuts ? m_cuts->count - 1 : 0; }

    CheckResult resultFrom(Definitions definitions, CutIndex lastEnded, CutStatus otherwise) const {
        CheckResult result;
        result.cuts = m_cuts;
        m_judge.fill(result);
        std::ranges::transform(m_miter.edges, std::back_inserter(result.effort),
                               [this](Edge edge) { return m_miter.effort[edge.variable()]; });
        buildBoundaryFormulas(m_pair, std::move(definitions), lastEnded, otherwise, result);
        return result;
    }

    CheckResult finalResult(DefinedCuts defined, CutStatus otherwise) {
        if (!m_cuts || *m_cuts != defined.cuts) {
            m_cuts = std::make_shared<const Cuts>(std::move(defined.cuts));
        }
        const bool isAnyTooWide = std::ranges::any_of(defined.widthsIfExact, std::identity());
        std::vector<Relation> tooWide;
        for (Relation relation : isAnyTooWide ? defined.definitions.relations : std::vector<Relation>()) {
            relation.placeOn(*m_cuts);
            if (relation.cuts != m_cuts->spans[relation.defined]) {
                tooWide.push_back(std::move(relation));
            }
        }
        CheckResult result = resultFrom(std::move(defined.definitions), m_cuts->count - 1, otherwise);
        result.tooWide = std::move(tooWide);
        for (std::size_t cut = 0; cut < defined.widthsIfExact.size(); ++cut) {
            result.summaries[cut].widthIfExact =
                result.summaries[cut].status == CutStatus::Exact ? 0 : defined.widthsIfExact[cut];
        }
        std::ranges::for_each(defined.runs, [&](SolverRun& each) { result.keep(std::move(each)); });
        return result;
    }

    void tellOf(const std::function<DefinedCuts()>& soFar) {
        if (m_observer && m_cuts) {
            const auto snapshot = [&] { return finalResult(soFar(), CutStatus::Sound); };
            m_budget.offTheClock([&] { m_observer({CheckEvent::Working, lastCut(), m_cuts->count, snapshot}); });
        }
    }

    void notify(CheckEvent event, CutIndex lastEnded, const Sweeper* sweeper) {
        if (!m_observer || m_budget.exhausted()) {
            return;
        }
        m_lastEnded = lastEnded;
        const auto snapshot = [&] {
            const std::vector<Edge> classes =
                sweeper != nullptr ? sweeper->provedClasses() : identityMap(m_miter.aig.endNode());
            return resultFrom(findDefinitions(m_pair, m_miter, classes), lastEnded, CutStatus::Sound);
        };
        m_budget.offTheClock([&] { m_observer({event, std::max(lastEnded, 0), m_cuts->count, snapshot}); });
    }

    const CircuitPair& m_pair;
    CutMode m_mode;
    std::span<const Relation> m_proved; // by an earlier run
    Budget& m_budget;
    const CheckObserver& m_observer;
    Miter m_miter;
    PatternPool m_patterns;
    OutputJudge m_judge;
    Budget m_afterDifference;
    std::shared_ptr<const Cuts> m_cuts; // placed early only for an observer
    CutIndex m_lastEnded = -1;          // as the observer was told
    std::size_t m_undecidedPairs = 0;
    bool m_hasTriedFewInputs = false;
};

} // namespace

CheckResult checkAuto(const CircuitPair& pair, CutMode mode, std::span<const Relation> proved, Budget& budget,
                      const CheckObserver& observer) {
    return AutoRun(pair, mode, proved, budget, observer).run(true);
}

std::vector<Relation> sweptRelations(const CircuitPair& pair, Budget& budget) {
    const CheckObserver none;
    return AutoRun(pair, CutMode::Aligned, {}, budget, none).run(false).relations;
}

CheckResult verdictByAuto(const CircuitPair& pair, Budget& budget) {
    const CheckObserver none;
    return AutoRun(pair, CutMode::Levels, {}, budget, none).verdictAlone();
}

bool equateOutputs(const CircuitPair& pair, Refutation& refutation, Budget& budget) {
    const CheckObserver none;
    return AutoRun(pair, CutMode::Levels, {}, budget, none, &refutation).prove();
}

Cuts proposeCuts(const CircuitPair& pair, CutMode mode, Budget& budget) {
    if (mode == CutMode::Levels) {
        return levelCuts(pair);
    }
    const CheckObserver none;
    AutoRun run(pair, mode, {}, budget, none);
    run.sweepQuickly();
    return run.proposedCuts();
}

} // namespace cutscope

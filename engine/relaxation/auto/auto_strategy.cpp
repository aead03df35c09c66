#include "engine/relaxation/auto/auto_strategy.h"

#include "engine/relaxation/auto/alignment.h"
#include "engine/relaxation/auto/boundary_formulas.h"
#include "engine/relaxation/auto/end_cuts.h"
#include "engine/relaxation/auto/unmatched.h"
#include "engine/relaxation/auto/verdict_search.h"
#include "engine/relaxation/sums/cut_sum.h"

#include <cassert>

namespace cutscope {

namespace {

[[maybe_unused]] bool holdsOnRandomInputs(const CircuitPair& pair, const CheckResult& result) {
    Random random(1);
    const std::vector<Word> values = simulatePair(pair, [&](std::size_t) { return random(); });
    const auto holds = [&](const Clause& clause) { return valueOf(values, clause) == ~Word{0}; };
    return std::ranges::all_of(result.relations,
                               [&](const Relation& each) { return std::ranges::all_of(each.clauses(), holds); });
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

// Plain levels, all open.
CheckResult withoutFormulas(const CircuitPair& pair, const OutputJudge& judge, const Budget& budget) {
    CheckResult result;
    judge.fill(result);
    result.cuts = std::make_shared<const Cuts>(levelCuts(pair));
    result.summaries.resize(result.cuts->count);
    result.limitHit = budget.limitHit();
    return result;
}

class AutoRun {
public:
    AutoRun(const CircuitPair& pair, CutMode mode, std::span<const Relation> proved, Budget& budget,
            const CheckObserver& observer)
        : m_pair(pair), m_mode(mode), m_proved(proved), m_budget(budget), m_observer(observer),
          m_search(pair, proved, budget) {}

    void sweepQuickly() { m_search.sweepQuickly(); }

    Cuts proposedCuts() const {
        if (keepsLevels()) {
            return levelCuts(m_pair);
        }
        const bool allProved = m_judge.verdict() == Verdict::Equivalent;
        const std::vector<Edge> classes = allProved
                                              ? identityMap(m_miter.aig.endNode())
                                              : Signatures(m_miter.aig, m_search.patterns().blocks()).representatives();
        return alignedCuts(m_pair, findDefinitions(m_pair, m_miter, classes));
    }

    CheckResult run(bool endsCuts) {
        sweepQuickly();
        sweepCutByCut();
        m_search.settleOutputs([this] { notify(CheckEvent::Working, lastCut(), nullptr); });
        m_search.settleOtherOutputs();
        return unlessAbandoned([&] { return withFormulas(endsCuts); },
                               [this] { return withoutFormulas(m_pair, m_judge, m_budget); });
    }

private:
    // Aligning delays partial products, and a sum starts only where all of them stand.
    bool keepsLevels() const { return m_mode == CutMode::Levels || !m_search.sums().trails.empty(); }

    // What an observer has been shown is never taken back.
    void abandonIfUnwatched() { abandonIfLate(m_cuts ? 0 : m_pair.netlist.endId(), m_budget); }

    // Where simulation has given the verdict on circuits with little in common, a sum still says why, or shows a fault.
    SumFindings sumsToShow(const Definitions& definitions) {
        constexpr std::size_t mostInputs = 24;
        constexpr std::uint64_t stepsForAShow = 10'000;
        constexpr std::size_t fewestSteps = 8;
        const std::size_t signalCount = m_pair.endId(definitions.side) - m_pair.beginId(definitions.side);
        const auto isDefined = [](const Relation& each) { return each.evidence != Evidence::Composition; };
        const auto defined = static_cast<std::size_t>(std::ranges::count_if(definitions.relations, isDefined));
        const bool isWanted = m_judge.verdict() == Verdict::Equivalent
                                  ? m_pair.inputs.size() <= mostInputs && 3 * defined < 2 * signalCount
                                  : m_search.sums().leaks.empty() && addersAbound(m_pair, m_miter);
        if (!isWanted) {
            return m_search.sums();
        }
        Budget share = m_budget.share(stepsForAShow);
        SumFindings found = m_judge.verdict() == Verdict::Equivalent
                                ? wholeSums(m_pair, share)
                                : searchSums(m_pair, m_miter.edges, nullptr, share);
        // Any logic can be multiplied out. Such a sum is true, but explains nothing without an adder for each bit.
        const auto isAdder = [](const SumTrail::Step& step) { return step.heads.size() > 1; };
        std::erase_if(found.trails, [&](const std::shared_ptr<const SumTrail>& trail) {
            return std::cmp_less(std::ranges::count_if(trail->steps, isAdder), trail->bits) ||
                   trail->steps.size() < fewestSteps + 3 * trail->bits ||
                   trail->steps.size() > trail->bits * trail->bits * 16;
        });
        return found;
    }

    CheckResult withFormulas(bool endsCuts) {
        abandonIfUnwatched();
        DefinedCuts defined{
            withEarlier(m_pair, findDefinitions(m_pair, m_miter, identityMap(m_miter.aig.endNode())), m_proved), {}};
        abandonIfUnwatched();
        const bool cutShort = m_judge.verdict() == Verdict::Undecided || m_budget.limitHit() != Limit::None;
        // A run that is cut short keeps the cuts that its observer has seen, and what it has said of them.
        defined.cuts = m_cuts && cutShort ? *m_cuts
                       : keepsLevels()    ? levelCuts(m_pair)
                                          : alignedCuts(m_pair, defined.definitions);
        // Where it took sums, no short definitions exist.
        const bool isEnded = m_judge.verdict() == Verdict::Equivalent && endsCuts && !m_search.tookSums();
        const SumFindings sums =
            endsCuts && !cutShort && !m_search.tookSums() ? sumsToShow(defined.definitions) : m_search.sums();
        if (isEnded) {
            defined = endCuts(m_pair, m_miter, m_mode, std::move(defined), m_budget,
                              [this](const auto& soFar) { tellOf(soFar); });
        }
        std::vector<std::shared_ptr<const CutSum>> placed;
        std::ranges::transform(sums.trails, std::back_inserter(placed), [&](const auto& trail) {
            return std::make_shared<const CutSum>(placeSum(*trail, defined.cuts));
        });
        if (isEnded && !placed.empty() && m_mode == CutMode::Aligned) {
            defined.cuts = widenedCuts(m_pair, defined.cuts, defined.definitions, defined.widthsIfExact);
        }
        abandonIfUnwatched();
        CheckResult result = finalResult(std::move(defined), cutShort ? CutStatus::Open : CutStatus::Sound);
        for (CutSummary& summary : std::span(result.summaries).first(cutShort ? m_lastEnded + 1 : 0)) {
            summary.status = summary.status == CutStatus::Open ? CutStatus::Sound : summary.status;
        }
        result.sums = std::move(placed);
        m_search.noteSumsIn(result);
        result.leaks = result.verdict == Verdict::Equivalent ? std::vector<SignalId>() : sums.leaks;
        result.limitHit = m_budget.limitHit();
        assert(holdsOnRandomInputs(m_pair, result));
        return result;
    }

    // Watching changes only where the sweep rests, not what it finds.
    void sweepCutByCut() {
        const std::unique_ptr<Sweeper> sweeper = m_search.startSweep();
        if (m_observer && !m_budget.interrupted()) {
            m_cuts = std::make_shared<const Cuts>(proposedCuts());
            notify(CheckEvent::CutsPlaced, -1, nullptr);
            const std::vector<NodeId> ends = endNodesOfCuts();
            for (CutIndex cut = 0; cut + 1 < m_cuts->count && !m_budget.exhausted(); ++cut) {
                if (sweeper) {
                    m_search.advance(*sweeper, ends[cut]);
                }
                notify(CheckEvent::CutEnded, cut, sweeper.get());
            }
        }
        if (sweeper) {
            m_search.finish(*sweeper);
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
    VerdictSearch m_search;
    const Miter& m_miter = m_search.miter();
    const OutputJudge& m_judge = m_search.judge();
    std::shared_ptr<const Cuts> m_cuts; // placed early only for an observer
    CutIndex m_lastEnded = -1;          // as the observer was told
};

} // namespace

CheckResult checkAuto(const CircuitPair& pair, CutMode mode, std::span<const Relation> proved, Budget& budget,
                      const CheckObserver& observer) {
    return unlessAbandoned([&] { return AutoRun(pair, mode, proved, budget, observer).run(true); },
                           [&] { return withoutFormulas(pair, OutputJudge(pair), budget); });
}

std::vector<Relation> sweptRelations(const CircuitPair& pair, Budget& budget) {
    const CheckObserver none;
    return unlessAbandoned([&] { return AutoRun(pair, CutMode::Aligned, {}, budget, none).run(false).relations; },
                           [] { return std::vector<Relation>(); });
}

CheckResult verdictByAuto(const CircuitPair& pair, Budget& budget) {
    const auto decide = [&] {
        VerdictSearch search(pair, {}, budget);
        search.decide();
        CheckResult result = withoutFormulas(pair, search.judge(), budget);
        search.noteSumsIn(result);
        return result;
    };
    return unlessAbandoned(decide, [&] { return withoutFormulas(pair, OutputJudge(pair), budget); });
}

bool equateOutputs(const CircuitPair& pair, Refutation& refutation, Budget& budget) {
    return unlessAbandoned([&] { return VerdictSearch(pair, {}, budget, &refutation).decide() == Verdict::Equivalent; },
                           [] { return false; });
}

Cuts proposeCuts(const CircuitPair& pair, CutMode mode, Budget& budget) {
    if (mode == CutMode::Levels) {
        return levelCuts(pair);
    }
    const CheckObserver none;
    const auto propose = [&] {
        AutoRun run(pair, mode, {}, budget, none);
        run.sweepQuickly();
        abandonIfLate(pair.netlist.endId(), budget);
        return run.proposedCuts();
    };
    return unlessAbandoned(propose, [&] { return levelCuts(pair); });
}

} // namespace cutscope

#include "engine/relaxation/auto/verdict_search.h"

#include "engine/relaxation/auto/case_split.h"
#include "engine/relaxation/auto/selectors.h"
#include "engine/relaxation/auto/unmatched.h"
#include "engine/sums/sum_trail.h"
#include "engine/sweep/exhaustive_simulation.h"
#include "engine/sweep/exhaustive_sweep.h"

#include <utility>

namespace cutscope {

namespace {

constexpr std::size_t quickWindowLeaves = 8;
constexpr std::size_t windowLeaves = 12;
constexpr int firstConflictLimit = 500;
// Many hard pairs are a sign that guards or simulation will do better than SAT.
constexpr std::size_t mostUndecidedAtFirst = 12;
constexpr int roundsOfGuards = 3;
constexpr int conflictGrowth = 8;
constexpr int lastConflictLimit = 200'000;
// Sixteen inputs for the whole graph, which takes less than a sweep. The most is about ten seconds.
constexpr std::uint64_t easyExhaustionPerNode = 32;
constexpr std::uint64_t mostCostOfExhaustion = 1'500'000'000;
// Once a difference is known, the other outputs and the formulas are worth this many SAT calls and conflicts.
constexpr std::uint64_t stepsAfterDifference = 800;
constexpr std::size_t inputsLeftToSimulation = 24;
constexpr int mostFailedCases = 2;
constexpr int conflictsOfAStall = firstConflictLimit * conflictGrowth * conflictGrowth;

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

} // namespace

VerdictSearch::VerdictSearch(Miter miter, const CircuitPair& pair, Budget& budget)
    : m_pair(pair), m_budget(budget), m_miter(std::move(miter)), m_patterns(pair.inputs.size()), m_judge(pair),
      m_afterDifference(budget.share(stepsAfterDifference)) {}

VerdictSearch::VerdictSearch(const CircuitPair& pair, std::span<const Relation> proved, Budget& budget,
                             Refutation* refutation)
    : VerdictSearch(lowerPair(pair, equalitiesOf(proved), refutation, budget), pair, budget) {
    for (const Relation& relation : proved) {
        if (relation.isEquality() && relation.evidence != Evidence::EqualInputs) {
            m_miter.note(m_miter.edges[relation.defined], std::min(relation.evidence, Evidence::Sat));
        }
    }
}

// With no relations to show, simulating every input comes before the guards.
Verdict VerdictSearch::decide() {
    m_judge.update(m_miter, m_patterns);
    sweepFewInputs();
    if (m_judge.verdict() == Verdict::Undecided) {
        sweepQuickly();
    }
    if (const std::unique_ptr<Sweeper> sweeper = m_judge.verdict() == Verdict::Undecided ? startSweep() : nullptr) {
        finish(*sweeper);
    }
    settleOutputs([] {});
    return m_judge.verdict();
}

std::unique_ptr<Sweeper> VerdictSearch::startSweep() {
    if (m_judge.verdict() == Verdict::Equivalent || m_budget.interrupted()) {
        return nullptr;
    }
    return std::make_unique<Sweeper>(
        m_miter, m_patterns,
        SweepOptions{windowLeaves, firstConflictLimit, m_judge.unprovedCones(m_miter), mostUndecidedAtFirst});
}

void VerdictSearch::sweepQuickly() {
    m_judge.update(m_miter, m_patterns);
    if (m_judge.verdict() != Verdict::Equivalent) {
        sweep({quickWindowLeaves, 0, {}});
    }
    const bool hasGuards = splitOnNewGuards(GuardEffort::Quick);
    sweepFewInputs();
    // Where some guards have shown, more of them are a likelier cause than another architecture.
    if (!hasGuards) {
        proveBySums(SumEffort::Quick);
    }
}

void VerdictSearch::proveBySums(SumEffort effort) {
    NodeId& endAtSums = m_endsAtSums[static_cast<std::size_t>(effort)];
    const bool mayState = m_miter.refutation == nullptr || m_miter.refutation->takesSums();
    while (mayState && m_judge.verdict() == Verdict::Undecided && !m_budget.interrupted() &&
           std::exchange(endAtSums, m_miter.aig.endNode()) != m_miter.aig.endNode() && addersAbound(m_pair, m_miter)) {
        const SumFindings found = searchSums(m_pair, m_miter.edges, m_miter.refutation, m_budget, effort);
        std::ranges::copy(found.trails, std::back_inserter(m_sums.trails));
        m_sums.leaks = found.leaks;
        m_sums.hasTriedWords = m_sums.hasTriedWords || found.hasTriedWords;
        std::ranges::copy(found.equalBits, std::back_inserter(m_sums.equalBits));
        std::ranges::copy(found.inputs, std::back_inserter(m_sums.inputs));
        std::ranges::for_each(found.inputs, [this](const PartialInput& input) { tryInput(input); });
        if (!found.equalBits.empty() && m_judge.verdict() == Verdict::Undecided) {
            endAtSums = merge(found.equalBits) ? endAtSums : m_miter.aig.endNode();
        }
    }
}

// An output is equal if it is so in every case. A case's sums hold only there, and so are not kept.
void VerdictSearch::proveBySumsInCases(bool yieldsToGuards) {
    if (m_miter.refutation != nullptr || m_pair.inputs.size() <= inputsLeftToSimulation ||
        m_judge.verdict() != Verdict::Undecided || m_budget.interrupted() || !addersAbound(m_pair, m_miter)) {
        return;
    }
    std::vector<PortPair> open = m_judge.openOutputs();
    const Miter& whole = m_unsplit ? *m_unsplit : m_miter;
    const std::vector<NodeId> selectors = selectorsOf(whole, open);
    const auto quicklySwept = [&](unsigned values) {
        Miter miter = lowerPair(m_pair, equalitiesInCase(m_pair, whole, selectors, values), nullptr, m_budget);
        VerdictSearch part(std::move(miter), m_pair, m_budget);
        part.sweepQuickly();
        return part;
    };
    const unsigned count = selectors.empty() ? 0 : 1U << selectors.size();
    bool isPromising = false;
    for (unsigned values = 0;
         values < count && !isPromising && m_failedCases < mostFailedCases && !m_budget.exhausted(); ++values) {
        VerdictSearch part = quicklySwept(values);
        if (part.m_unsplit && yieldsToGuards) {
            return;
        }
        part.proveBySums(SumEffort::Usual);
        isPromising = part.tookSums() || !part.m_sums.inputs.empty();
        m_failedCases += !isPromising && part.m_sums.hasTriedWords ? 1 : 0;
    }
    for (unsigned values = 0; isPromising && values < count && !open.empty(); ++values) {
        VerdictSearch part = quicklySwept(values);
        part.proveBySums(SumEffort::Usual);
        if (const std::unique_ptr<Sweeper> sweeper = part.startSweep()) {
            part.finish(*sweeper);
        }
        part.proveBySums(SumEffort::Usual);

        std::erase_if(open, [&](const PortPair& output) { return !part.m_miter.joins(output); });
        for (PartialInput input : part.m_sums.inputs) {
            for (std::size_t at = 0; at < selectors.size(); ++at) {
                input[selectors[at] - 1] = (values >> at & 1U) != 0;
            }
            tryInput(input);
        }
    }
    if (isPromising && !open.empty()) {
        std::vector<std::pair<Literal, Literal>> equals;
        std::ranges::for_each(
            open, [&](const PortPair& output) { equals.emplace_back(Literal(output.left), Literal(output.right)); });
        std::ranges::copy(equals, std::back_inserter(m_sums.equalBits));
        merge(equals);
    }
}

void VerdictSearch::noteSumsIn(CheckResult& result) const {
    result.isProvedBySums = m_judge.verdict() == Verdict::Equivalent && tookSums();
    for (const std::shared_ptr<const SumTrail>& trail : m_sums.trails) {
        result.bitsOfLongestSum = std::max(result.bitsOfLongestSum, trail->bits);
    }
}

void VerdictSearch::tryInput(const PartialInput& input) {
    m_patterns.add(input);
    m_patterns.closeWord();
    m_judge.update(m_miter, m_patterns);
}

// The cases of a split have their own copies of the words' gates, so the guards are sought anew.
bool VerdictSearch::merge(std::span<const std::pair<Literal, Literal>> equals) {
    const bool wasSplit = m_unsplit.has_value();
    if (std::optional<Miter> unsplit = std::exchange(m_unsplit, std::nullopt)) {
        m_miter = std::move(*unsplit);
    }
    SweepOptions merges{quickWindowLeaves, 0, {}};
    for (const auto& [left, right] : equals) {
        const auto [first, later] = std::minmax(
            {m_miter.edges[left.variable()] ^ left.negated(), m_miter.edges[right.variable()] ^ right.negated()});
        if (first != later) {
            merges.proved.emplace(later.variable(), first ^ later.negated());
        }
    }
    const bool isNew = !merges.proved.empty();
    sweep(std::move(merges));
    if (wasSplit) {
        splitOnNewGuards(GuardEffort::Quick);
    }
    return isNew;
}

Budget& VerdictSearch::satBudget() {
    return m_judge.verdict() == Verdict::Different ? m_afterDifference : m_budget;
}

void VerdictSearch::sweepFewInputs() {
    if (!std::exchange(m_hasTriedFewInputs, true)) {
        sweepExhaustively(easyExhaustionPerNode * m_miter.aig.endNode());
    }
}

void VerdictSearch::sweepExhaustively(std::uint64_t mostCost) {
    if (m_miter.refutation == nullptr && m_judge.verdict() == Verdict::Undecided && !m_budget.interrupted()) {
        if (std::optional<Miter> swept =
                sweptExhaustively(m_miter, m_judge.openOutputs(), m_patterns, mostCost, m_budget)) {
            m_miter = std::move(*swept);
            m_judge.update(m_miter, m_patterns);
        }
    }
}

bool VerdictSearch::splitOnNewGuards(GuardEffort effort) {
    if (!m_judge.hasOpenOutputs() || m_budget.interrupted()) {
        return false;
    }
    const std::vector<GuardedRegion> regions = findGuardedRegions(m_pair, m_miter, effort, m_budget);
    if (!regions.empty()) {
        if (!m_unsplit) {
            m_unsplit = m_miter;
        }
        m_miter = splitOnGuards(m_miter, regions);
        sweep({windowLeaves, 0, {}});
        if (!m_budget.interrupted()) {
            m_miter = withOutputsByCases(m_pair, m_miter);
            m_judge.update(m_miter, m_patterns);
        }
    }
    return !regions.empty();
}

// In stretches, so that a difference which a counterexample shows on the way ends the costly part. They are whole
// ones even past `end`, so that resting at a cut changes no result.
void VerdictSearch::advance(Sweeper& sweeper, NodeId end) {
    constexpr NodeId stretch = 256;
    while (sweeper.sweptEnd() < end && !m_budget.exhausted()) {
        sweeper.sweepTo(std::min(m_miter.aig.endNode(), sweeper.sweptEnd() + stretch), m_budget, satBudget());
        m_judge.update(m_miter, m_patterns);
    }
}

void VerdictSearch::finish(Sweeper& sweeper) {
    advance(sweeper, m_miter.aig.endNode());
    m_undecidedPairs = sweeper.undecidedCount();
    if (m_budget.interrupted() && m_miter.refutation == nullptr) {
        // The merges so far count, but are not worth a new graph.
        const std::vector<Edge> classes = sweeper.provedClasses();
        for (Edge& edge : m_miter.edges) {
            m_miter.note(through(classes, edge), m_miter.evidence[edge.variable()]);
            edge = through(classes, edge);
        }
    } else {
        m_miter = sweeper.finish();
    }
    m_judge.update(m_miter, m_patterns);
}

void VerdictSearch::sweep(SweepOptions options) {
    if (m_budget.interrupted()) {
        return;
    }
    Sweeper sweeper(m_miter, m_patterns, std::move(options));
    finish(sweeper);
}

// Simulation is sure to end, so it is worth several times what the next sweep may cost.
std::uint64_t VerdictSearch::worthOfExhaustion(int conflicts) const {
    const std::uint64_t nextConflicts = std::max<std::uint64_t>(m_undecidedPairs, 1) * conflictGrowth * conflicts;
    return std::min(mostCostOfExhaustion, 8 * nextConflicts * ExhaustiveSimulation::costOfAConflict);
}

void VerdictSearch::settleOutputs(const std::function<void()>& afterRound) {
    proveBySumsInCases(true);
    sweepExhaustively(worthOfExhaustion(firstConflictLimit));

    // Once one unit is merged, the guards of the next may show.
    for (int round = 0;
         round < roundsOfGuards && m_judge.verdict() == Verdict::Undecided && splitOnNewGuards(GuardEffort::Thorough);
         ++round) {
        SweepOptions options{windowLeaves, firstConflictLimit, m_judge.unprovedCones(m_miter)};
        options.mostUndecided = addersAbound(m_pair, m_miter) ? mostUndecidedAtFirst : options.mostUndecided;
        sweep(std::move(options));
    }
    // By now the operands may be merged.
    proveBySums(SumEffort::Usual);
    proveBySumsInCases(false);
    for (int conflicts = firstConflictLimit; m_judge.verdict() == Verdict::Undecided && !m_budget.exhausted();) {
        if (conflicts == conflictsOfAStall && !m_sums.hasTriedWords) {
            proveBySums(SumEffort::Thorough);
        }
        const bool last = conflicts > lastConflictLimit || (m_undecidedPairs == 0 && conflicts > firstConflictLimit);
        if (conflicts > firstConflictLimit) {
            sweepExhaustively(last ? mostCostOfExhaustion : worthOfExhaustion(conflicts));
        }
        if (m_judge.verdict() == Verdict::Undecided) {
            SatProver prover(m_miter.aig, m_miter.refutation);
            // While inner pairs are hard, the outputs above them are only tried.
            const int limit =
                m_undecidedPairs > 0 ? std::max(firstConflictLimit, conflicts / conflictGrowth) : conflicts;
            m_judge.solveOpenOutputs(m_miter, m_patterns, m_budget, prover, last ? SatSolver::noConflictLimit : limit);
        }
        conflicts *= conflictGrowth;
        if (m_judge.verdict() == Verdict::Undecided) {
            sweep({windowLeaves, conflicts, m_judge.unprovedCones(m_miter)});
            afterRound();
        }
    }
}

void VerdictSearch::settleOtherOutputs() {
    if (m_judge.verdict() == Verdict::Different) {
        Budget rest = m_budget.share(stepsAfterDifference);
        GateProver prover(m_miter.aig);
        m_judge.solveOpenOutputs(m_miter, m_patterns, rest, prover, firstConflictLimit);
    }
}

} // namespace cutscope

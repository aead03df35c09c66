#include "engine/diagnosis/diagnosis.h"

#include "engine/diagnosis/definability.h"
#include "engine/diagnosis/diagnosis_text.h"
#include "engine/diagnosis/plain_witness.h"
#include "engine/diagnosis/quick_relations.h"
#include "engine/difference/difference.h"
#include "engine/pqe/qdimacs.h"
#include "engine/relaxation/clause_formula.h"
#include "engine/relaxation/cut_problem.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/sums/cut_sum.h"

namespace cutscope {

namespace {

// Together these keep a diagnosis to a second or two.
constexpr std::size_t mostSignalsExamined = 12;
constexpr std::uint64_t stepsForDefinability = 8'000;
constexpr std::uint64_t stepsForAWitness = 30'000;
constexpr std::uint64_t evaluationsForAPlainWitness = 10'000'000;
// A definition over more signals than this computes the signal afresh, and relates it to nothing in particular.
constexpr std::size_t widestRelation = 12;

// Without inputs of one side alone, which need no definition.
std::vector<UndefinedSignal> undefinedOn(const CircuitPair& pair, const CheckResult& result, CutIndex cut) {
    std::vector<bool> defined(pair.netlist.endId(), false);
    for (const PortPair& input : pair.inputs) {
        defined[input.left] = input.right == 0;
        defined[input.right] = input.left == 0;
    }
    for (const std::size_t index : result.formulaOf(cut)) {
        defined[result.relations[index].defined] = true;
    }
    Cnf clauses = result.clausesOn(cut);
    std::ranges::for_each(clauses, std::ranges::sort);
    const ClauseFormula formula(pair, std::move(clauses));
    std::array<std::vector<UndefinedSignal>, 2> sides;
    for (const SignalId signal : result.cuts->signalsOn(cut)) {
        if (!defined[signal] && !formula.definitionOf(signal)) {
            sides[pair.side(signal) == Side::Left ? 0 : 1].push_back({signal, Definability::Unknown, {}, std::nullopt});
        }
    }
    // The earliest have gone without a relative for longest, and the others follow from them.
    const bool isLeft = result.summaries[cut].widthIfExact != 0 && !result.tooWide.empty()
                            ? pair.side(result.tooWide[0].defined) == Side::Left
                            : sides[0].size() <= sides[1].size();
    std::vector<UndefinedSignal>& fewer = sides[isLeft ? 0 : 1];
    std::ranges::stable_sort(fewer, {}, [&](const UndefinedSignal& entry) {
        return std::pair(pair.netlist.op(entry.signal) == GateOp::Input, result.cuts->level(entry.signal));
    });
    return std::move(fewer);
}

std::vector<Relation> relationsOnAnyCut(const CircuitPair& pair, const CheckResult& result, const CheckOptions& run,
                                        Budget& budget) {
    const bool isAtHand = run.sweeps() && run.cuts == CutMode::Aligned && result.verdict != Verdict::Undecided;
    return isAtHand || budget.exhausted() ? result.relations : quickRelations(pair, budget);
}

void findRelativesElsewhere(std::span<const Relation> relations, std::vector<UndefinedSignal>& undefined) {
    std::unordered_map<SignalId, UndefinedSignal*> bySignal;
    for (UndefinedSignal& entry : undefined) {
        bySignal[entry.signal] = &entry;
    }
    for (const Relation& relation : relations) {
        for (const SignalId signal : relation.mentionedSignals()) {
            const auto entry = bySignal.find(signal);
            if (entry != bySignal.end() && (!entry->second->elsewhere || relation.defined == signal)) {
                entry->second->elsewhere = relation;
            }
        }
    }
}

bool hasOwnSum(const CheckResult& result, CutIndex cut) {
    return std::ranges::any_of(
        result.sums, [cut](const auto& sum) { return sum->evidence == Evidence::Sums && sum->cuts.contains(cut); });
}

Cause causeOf(const CircuitPair& pair, const CheckResult& result, const CheckOptions& run, const Diagnosis& diagnosis,
              Budget& budget) {
    if (diagnosis.first.outcome == TerminationStep::Terminated) {
        return Cause::Terminated;
    }
    if (hasOwnSum(result, diagnosis.cut)) {
        return Cause::Sum;
    }
    if (!result.leaks.empty() && result.verdict == Verdict::Undecided) {
        return Cause::Leak;
    }
    if (result.summaries[diagnosis.cut].widthIfExact != 0) {
        return Cause::TooWide;
    }
    const std::vector<UndefinedSignal>& undefined = diagnosis.undefined;
    const auto withRelative = static_cast<std::size_t>(
        std::ranges::count_if(undefined, [](const auto& entry) { return entry.elsewhere.has_value(); }));
    const bool mostHaveRelatives = 2 * withRelative > undefined.size();
    const bool ranOut = std::ranges::count(std::span(result.summaries).first(diagnosis.cut + 1), CutStatus::Open,
                                           &CutSummary::status) > 0;
    if (ranOut && (!run.sweeps() || mostHaveRelatives) && (run.cuts == CutMode::Aligned || !mostHaveRelatives)) {
        return Cause::HardCall;
    }
    if (result.verdict == Verdict::Different && (!mostHaveRelatives || run.cuts == CutMode::Aligned)) {
        std::vector<SignalId> lacking;
        std::ranges::transform(undefined, std::back_inserter(lacking), &UndefinedSignal::signal);
        if (!budget.exhausted() && differsAtOrBelow(pair, result, lacking, budget)) {
            return Cause::Different;
        }
    }
    if (mostHaveRelatives) {
        return run.cuts == CutMode::Levels ? Cause::Misaligned : Cause::WideRelation;
    }
    const auto isUnrelated = [](const UndefinedSignal& entry) {
        return entry.definability == Definability::NotDefinable || entry.over.size() > widestRelation;
    };
    const auto examined = std::span(undefined).first(std::min(undefined.size(), mostSignalsExamined));
    if (std::ranges::any_of(examined, isUnrelated)) {
        return Cause::NoRelative;
    }
    const bool undecided = std::ranges::count(examined, Definability::Unknown, &UndefinedSignal::definability) > 0;
    return !undecided                                          ? Cause::WideRelation
           : ranOut && undefined.size() <= pair.outputs.size() ? Cause::HardCall
                                                               : Cause::NoRelative;
}

// Only the first: the later ones must keep their cut values, to differ from each other.
void makeFirstWitnessPlain(const CircuitPair& pair, const CheckResult& result, Diagnosis& diagnosis, Budget& budget) {
    if (diagnosis.first.outcome == TerminationStep::Found) {
        Budget share = budget.share(evaluationsForAPlainWitness);
        diagnosis.first.witness = plainerWitness(pair, result.clausesOn(diagnosis.cut), diagnosis.first.witness, share);
    }
}

} // namespace

Diagnosis diagnose(const CircuitPair& pair, const CheckResult& result, const CheckOptions& run, CutIndex cut,
                   Budget& budget) {
    Diagnosis diagnosis;
    diagnosis.cut = cut;
    if (result.summaries[cut].status == CutStatus::Exact) {
        diagnosis.first.outcome = TerminationStep::Terminated;
        putIntoWords(pair, result, run, diagnosis);
        return diagnosis;
    }
    const std::vector<Relation> relations = relationsOnAnyCut(pair, result, run, budget);
    diagnosis.undefined = undefinedOn(pair, result, cut);
    findRelativesElsewhere(relations, diagnosis.undefined);
    findRelativesElsewhere(result.tooWide, diagnosis.undefined);
    if (hasOwnSum(result, cut)) {
        diagnosis.undefined.clear();
    }
    if (!diagnosis.undefined.empty() && !budget.exhausted()) {
        std::vector<SignalId> others = result.cuts->signalsOn(cut);
        std::erase_if(others,
                      [&](SignalId signal) { return pair.side(signal) == pair.side(diagnosis.undefined[0].signal); });
        Budget share = budget.share(stepsForDefinability);
        testDefinability(
            pair, others, relations,
            std::span(diagnosis.undefined).first(std::min(diagnosis.undefined.size(), mostSignalsExamined)), share);
    }
    diagnosis.loop = std::make_shared<TerminationLoop>(pair, result, cut, relations);
    Budget share = budget.share(stepsForAWitness);
    diagnosis.first = diagnosis.loop->next(share);
    diagnosis.cause = causeOf(pair, result, run, diagnosis, budget);
    diagnosis.isWhole = diagnosis.cause == Cause::Terminated || !budget.exhausted();
    if (diagnosis.isWhole) {
        putIntoWords(pair, result, run, diagnosis);
    } else {
        diagnosis.headline = "No cause yet";
        diagnosis.sentence = "The run ended before the cut was examined in full; give it more time.";
    }
    makeFirstWitnessPlain(pair, result, diagnosis, budget);
    return diagnosis;
}

void seekFirstWitness(const CircuitPair& pair, const CheckResult& result, Diagnosis& diagnosis, Budget& budget) {
    if (diagnosis.first.outcome == TerminationStep::OutOfBudget) {
        diagnosis.first = diagnosis.loop->next(budget);
        makeFirstWitnessPlain(pair, result, diagnosis, budget);
    }
}

void findStuckCut(const CircuitPair& pair, CheckResult& result) {
    constexpr SignalId mostSignals = 20'000;
    constexpr std::uint64_t stepsForACut = 1'500;
    constexpr double mostSeconds = 0.3; // the run may be past its limit already
    if (result.verdict != Verdict::Undecided || !result.obstacle.empty() || pair.machine ||
        pair.netlist.endId() > mostSignals) {
        return;
    }
    Budget budget({}, mostSeconds);
    // The first cut that is not exact has often terminated all the same, so the steps from it grow.
    for (CutIndex cut = 1, stride = 1; cut < result.cuts->count && !result.stuckCut && !budget.exhausted();
         cut += stride) {
        if (result.summaries[cut].status != CutStatus::Exact) {
            Budget share = budget.share(stepsForACut);
            const bool isStuck =
                TerminationLoop(pair, result, cut, result.relations).next(share).outcome == TerminationStep::Found;
            result.stuckCut = isStuck ? std::optional(cut) : std::nullopt;
            stride += cut / 4;
        }
    }
}

std::string stuckProblemText(const CircuitPair& pair, const CheckResult& result, CutIndex cut, bool isWhole) {
    const CutIndex from = cut > 0 && result.summaries[cut - 1].status == CutStatus::Exact ? cut - 1 : 0;
    const CutProblem piece = terminationProblem(pair, *result.cuts, cut, cut, result.clausesOn(from),
                                                isWhole ? Cnf() : result.clausesOn(cut));
    VariableNames names;
    for (Variable variable = 1; variable < piece.signalOf.size(); ++variable) {
        if (piece.signalOf[variable] != 0) {
            names[variable] = signalText(pair, piece.signalOf[variable]);
        }
    }
    return qdimacsText(
        piece.problem, names,
        (isWhole ? "The formula of cut " + std::to_string(cut) : "What cut " + std::to_string(cut) + " still lacks") +
            ": take the formula of cut " + std::to_string(from) + " out");
}

} // namespace cutscope

// EC_LoR, Fig. 5 of Equivalence Checking By Logic Relaxation. The first formula says that the inputs are equal. Each
// later one holds on equal inputs, and makes the one before it redundant, so it excludes whatever only unequal inputs
// give. The last is about the outputs alone, and decides the question.

#include "engine/relaxation/lor/ec_lor.h"

#include "engine/relaxation/auto/auto_strategy.h"
#include "engine/relaxation/lor/formula_record.h"
#include "engine/relaxation/lor/local_formulas.h"
#include "engine/relaxation/lor/output_check.h"
#include "engine/relaxation/lor/split_formulas.h"
#include "engine/sweep/miter.h"

namespace cutscope {

namespace {

// From a cut, the formula before it, and the clauses that are known for it.
using FormulaFinder = std::function<BoundaryFormula(CutIndex, const BoundaryFormula&, const Cnf&)>;

// Up to here one problem a cut is quick, and can be followed by hand.
constexpr SignalId mostSignalsOfATinyPair = 160;

// Where the cuts lie, and for `exact` on a larger pair which signals are to define each gate.
CheckResult planFor(const CircuitPair& pair, const CheckOptions& options, Budget& budget) {
    constexpr std::uint64_t stepsOfAnyPlan = 200'000;
    constexpr std::uint64_t stepsOfAPlanPerSignal = 500;
    CheckResult plan;
    if (options.strategy != Strategy::Exact || pair.netlist.endId() <= mostSignalsOfATinyPair) {
        plan.cuts = std::make_shared<const Cuts>(proposeCuts(pair, options.cuts, budget));
        return plan;
    }
    Budget share = budget.share(stepsOfAnyPlan + stepsOfAPlanPerSignal * pair.netlist.endId());
    return checkAuto(pair, options.cuts, {}, share, {});
}

FormulaFinder finderFor(const CircuitPair& pair, const CheckOptions& options, std::span<const Relation> planned,
                        Termination& termination, CheckResult& result, Budget& budget) {
    if (!planned.empty()) {
        return [&, split = std::make_shared<SplitFormulas>(pair, options, planned, termination, result)](
                   CutIndex cut, const BoundaryFormula& previous, const Cnf& known) {
            return split->formulaOf(cut, previous, known, budget);
        };
    }
    if (options.strategy == Strategy::Exact) {
        return [&](CutIndex cut, const BoundaryFormula& previous, const Cnf& known) {
            return termination.terminate(cut, cut, previous, known, options.stepsPerCut, budget);
        };
    }
    if (options.strategy == Strategy::Local) {
        return [&, local = std::make_shared<LocalFormulas>(pair, options, termination, result)](
                   CutIndex cut, const BoundaryFormula& previous, const Cnf& known) {
            return local->formulaOf(cut, previous, known, budget);
        };
    }
    // EC_CRR goes from the inputs to the outputs in one problem, which gets the steps of all the cuts that it skips.
    return [&](CutIndex cut, const BoundaryFormula& /*previous*/, const Cnf& known) -> BoundaryFormula {
        if (cut + 1 < result.cuts->count) {
            return {known, CutStatus::Sound};
        }
        const auto cuts = static_cast<std::uint64_t>(cut);
        const std::uint64_t steps =
            std::min(options.stepsPerCut, std::numeric_limits<std::uint64_t>::max() / cuts) * cuts;
        return termination.terminate(cut, cut, {inputEqualities(pair), CutStatus::Exact}, known, steps, budget);
    };
}

} // namespace

CheckResult checkByPqe(const CircuitPair& pair, const CheckOptions& options, const CheckResult& earlier, Budget& budget,
                       const CheckObserver& observer) {
    const CheckResult plan = planFor(pair, options, budget);
    const std::shared_ptr<const Cuts> cuts = earlier.cuts ? earlier.cuts : plan.cuts;
    FormulaRecord record(pair, earlier, cuts, budget, observer);
    CheckResult& result = record.result();
    Termination termination(pair, options, budget, result);
    const FormulaFinder nextFormula = finderFor(pair, options, plan.relations, termination, result, budget);

    const auto passCuts = [&] {
        abandonIfLate(pair.netlist.endId(), budget);
        BoundaryFormula formula{inputEqualities(pair), CutStatus::Exact};
        record.add(0, formula);
        formula.definitions = result.relations;
        for (CutIndex cut = 1; cut < cuts->count && !budget.exhausted(); ++cut) {
            const BoundaryFormula known = record.earlierFormula(cut, options.strategy == Strategy::Local);
            formula = known.status == CutStatus::Open ? nextFormula(cut, formula, known.clauses) : known;
            record.add(cut, formula);
        }
        if (!budget.exhausted()) {
            judgeByLastFormula(pair, formula.clauses, options.stepsPerCut / 100, budget, result);
        }
    };
    // An abandoned cut stays open, as the later ones do.
    unlessAbandoned(passCuts, [] {});
    const bool anyOpen = result.countCuts(CutStatus::Open) > 0;
    result.limitHit = budget.limitHit() == Limit::None && anyOpen ? Limit::Steps : budget.limitHit();
    return std::move(result);
}

} // namespace cutscope

#include "engine/relaxation/check_result.h"

#include "engine/logic/clause.h"
#include "engine/relaxation/solver_run.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

std::optional<CutIndex> firstCutNot(const CheckResult& result, std::initializer_list<CutStatus> statuses) {
    const auto found = std::ranges::find_if(
        result.summaries, [&](const CutSummary& cut) { return std::ranges::count(statuses, cut.status) == 0; });
    return found == result.summaries.end() ? std::nullopt : std::optional<CutIndex>(found - result.summaries.begin());
}

} // namespace

std::string_view verdictName(Verdict verdict) {
    return verdict == Verdict::Equivalent ? "equivalent" : verdict == Verdict::Different ? "different" : "undecided";
}

std::string_view statusName(CutStatus status) {
    return status == CutStatus::Exact ? "exact" : status == CutStatus::Sound ? "sound" : "open";
}

std::vector<std::size_t> CheckResult::formulaOf(CutIndex cut) const {
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < relations.size(); ++index) {
        if (relations[index].cuts.contains(cut)) {
            found.push_back(index);
        }
    }
    return found;
}

Cnf CheckResult::clausesOn(CutIndex cut) const {
    Cnf formula;
    for (const std::size_t index : formulaOf(cut)) {
        std::ranges::move(relations[index].clauses(), std::back_inserter(formula));
    }
    return formula;
}

Cnf CheckResult::sortedClausesOn(CutIndex cut) const {
    Cnf formula = clausesOn(cut);
    std::ranges::for_each(formula, normalize);
    return formula;
}

CutIndex CheckResult::countCuts(CutStatus status) const {
    return static_cast<CutIndex>(std::ranges::count(summaries, status, &CutSummary::status));
}

void CheckResult::keep(SolverRun run) {
    constexpr std::size_t mostClausesOfRuns = 1'000'000;
    if (clausesOfRuns + run.piece.problem.clauses.size() <= mostClausesOfRuns) {
        clausesOfRuns += run.piece.problem.clauses.size();
        runs.push_back(std::make_shared<const SolverRun>(std::move(run)));
    }
}

void CheckResult::countClauses() {
    CutTally tally(cuts->count);
    for (const Relation& relation : relations) {
        tally.add(relation.cuts, static_cast<std::int64_t>(relation.clauseCount()));
    }
    const std::vector<std::int64_t> totals = tally.totals();
    for (CutIndex cut = 0; cut < cuts->count; ++cut) {
        summaries[cut].clauseCount = static_cast<std::size_t>(totals[cut]);
    }
}

std::string summarize(const CheckResult& result) {
    const auto share = [](auto part, std::size_t whole, const std::string& noun) {
        return std::to_string(part) + " of " + countOf(whole, noun);
    };
    std::string text = std::string(verdictName(result.verdict)) + ", ";
    if (result.verdict == Verdict::Different) {
        const auto different = std::ranges::count(result.outputs, Verdict::Different);
        const bool more = std::ranges::count(result.outputs, Verdict::Undecided) > 0;
        return text + (more ? "at least " : "") + share(different, result.outputs.size(), "output") +
               (different == 1 ? " differs" : " differ") +
               (result.overTime ? " in cycle " + std::to_string(result.overTime->run.size() - 1) : "");
    }
    if (result.overTime) {
        return text + (result.verdict == Verdict::Equivalent
                           ? "by induction over " + countOf(result.overTime->depth, "cycle")
                           : "alike for " + countOf(result.overTime->cyclesChecked, "cycle"));
    }
    text += share(result.countCuts(CutStatus::Exact), result.summaries.size(), "cut") + " exact";
    text += result.isProvedBySums ? ", by sums" : "";
    const std::optional<CutIndex> open = firstCutNot(result, {CutStatus::Exact, CutStatus::Sound});
    return result.limitHit == Limit::Steps && open ? text + ", cut " + std::to_string(*open) + " open" : text;
}

std::string explainUndecided(const CheckResult& result) {
    if (!result.obstacle.empty()) {
        return result.obstacle;
    }
    if (result.overTime) {
        return std::string(result.limitHit == Limit::Time ? "The time limit ended the run" : "The run was stopped") +
               " before a relation between the registers was found that proves the outputs. Allow more time, or give a "
               "relation of your own.";
    }
    const std::string stuck =
        result.stuckCut ? " Cut " + std::to_string(*result.stuckCut) + " has not terminated." : "";
    const std::string look = result.stuckCut ? ", or look at what that cut leaves unrelated." : ".";
    switch (result.limitHit) {
    case Limit::Steps:
        return "The solver used up its steps." + stuck +
               " Allow more steps for each cut, or try another solver or the strategy auto.";
    case Limit::Time:
        return "The time limit ended the run." + stuck + " Allow more time" + look;
    case Limit::Stopped:
        return "The run was stopped." + stuck + " Run it for longer" + look;
    case Limit::None:
        break;
    }
    return "The formulas are approximate, and the last allows a difference that no input was found for." + stuck +
           " Try a window of more levels, or the strategy auto.";
}

} // namespace cutscope

#include "engine/relaxation/check_result.h"

namespace cutscope {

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

CutIndex CheckResult::countCuts(CutStatus status) const {
    return static_cast<CutIndex>(std::ranges::count(summaries, status, &CutSummary::status));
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
        return std::to_string(part) + " of " + std::to_string(whole) + " " + noun + (whole == 1 ? "" : "s");
    };
    std::string text = std::string(verdictName(result.verdict)) + ", ";
    if (result.verdict == Verdict::Different) {
        const auto different = std::ranges::count(result.outputs, Verdict::Different);
        const bool more = std::ranges::count(result.outputs, Verdict::Undecided) > 0;
        return text + (more ? "at least " : "") + share(different, result.outputs.size(), "output") +
               (different == 1 ? " differs" : " differ");
    }
    return text + share(result.countCuts(CutStatus::Exact), result.summaries.size(), "cut") + " exact";
}

std::string explainUndecided(const CheckResult& result) {
    const auto unfinished =
        std::ranges::find_if(result.summaries, [](const CutSummary& cut) { return cut.status != CutStatus::Exact; });
    const std::string where =
        unfinished == result.summaries.end()
            ? "before the outputs were compared"
            : "with cut " + std::to_string(unfinished - result.summaries.begin()) + " the first that is not exact";
    if (result.limitHit == Limit::Time) {
        return "The time limit ended the run " + where +
               ". Allow more time, or look at what that cut leaves unrelated.";
    }
    return "The run was stopped " + where + ". Run it for longer, or look at what that cut leaves unrelated.";
}

} // namespace cutscope

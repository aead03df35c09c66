#include "engine/diagnosis/effort.h"

#include <cmath>
#include <map>

namespace cutscope {

std::vector<CutShape> cutShapes(const CheckResult& result) {
    const CutIndex count = result.cuts->count;
    CutTally signals(count);
    std::ranges::for_each(result.cuts->spans, [&](CutSpan span) { signals.add(span, 1); });
    std::map<std::size_t, CutTally> byWidth;
    for (const Relation& relation : result.relations) {
        const std::size_t width = relation.isEquality()
                                      ? relation.clauseCount()
                                      : std::ranges::max(relation.clauses(), {}, &Clause::size).size();
        byWidth.try_emplace(width, count).first->second.add(relation.cuts, 1);
    }
    std::vector<CutShape> shapes;
    for (const std::int64_t total : signals.totals()) {
        shapes.push_back({static_cast<std::size_t>(total), result.summaries[shapes.size()].clauseCount, 0});
    }
    for (const auto& [width, tally] : byWidth) {
        const std::vector<std::int64_t> totals = tally.totals();
        for (CutIndex cut = 0; cut < count; ++cut) {
            shapes[cut].widestClause = totals[cut] > 0 ? width : shapes[cut].widestClause;
        }
    }
    return shapes;
}

std::vector<float> heatMap(const CheckResult& result) {
    std::vector<float> heat;
    // A run in which no gate took long has no hot spot.
    constexpr std::uint64_t fewestStepsOfFullHeat = 100;
    const std::uint64_t hottest = result.effort.empty() ? 0 : std::ranges::max(result.effort);
    const float most = std::log1p(static_cast<float>(std::max(hottest, fewestStepsOfFullHeat)));
    for (const std::uint64_t steps : result.effort) {
        heat.push_back(std::log1p(static_cast<float>(steps)) / most);
    }
    return heat;
}

std::vector<TargetEffort> slowestTargets(const CheckResult& result, std::optional<CutIndex> cut, std::size_t count) {
    std::vector<TargetEffort> targets;
    std::ranges::copy_if(result.slowTargets, std::back_inserter(targets),
                         [&](const TargetEffort& each) { return !cut || each.cut == cut; });
    for (SignalId signal = 1; result.slowTargets.empty() && signal < result.effort.size(); ++signal) {
        if (result.effort[signal] > 0 && (!cut || result.cuts->spans[signal].contains(*cut))) {
            targets.push_back({result.cuts->level(signal), {Literal(signal)}, result.effort[signal]});
        }
    }
    std::ranges::stable_sort(targets, std::greater(), &TargetEffort::steps);
    targets.resize(std::min(targets.size(), count));
    return targets;
}

} // namespace cutscope

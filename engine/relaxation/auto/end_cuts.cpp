#include "engine/relaxation/auto/end_cuts.h"

#include "engine/relaxation/auto/alignment.h"
#include "engine/relaxation/ending/wide_definitions.h"

namespace cutscope {

namespace {

DefinedCuts narrowerSide(const CircuitPair& pair, const Miter& miter, DefinedCuts start) {
    const auto widthOf = [&](const DefinedCuts& each) {
        return WideDefinitions(pair, each.definitions.side, each.definitions.relations, each.cuts, true)
            .widthByOwnGates();
    };
    DefinedCuts other{findDefinitions(pair, miter, identityMap(miter.aig.endNode()), opposite(start.definitions.side)),
                      {}};
    other.cuts = alignedCuts(pair, other.definitions);
    return widthOf(other) < widthOf(start) ? std::move(other) : std::move(start);
}

} // namespace

DefinedCuts endCuts(const CircuitPair& pair, const Miter& miter, CutMode mode, DefinedCuts start, Budget& budget,
                    const std::function<void(const std::function<DefinedCuts()>&)>& progress) {
    const bool mayWiden = mode == CutMode::Aligned;
    const auto definerOf = [&](const DefinedCuts& each) {
        return WideDefinitions(pair, each.definitions.side, each.definitions.relations, each.cuts, mayWiden);
    };
    if (budget.exhausted() || !definerOf(start).lacksAny()) {
        return start;
    }
    if (mayWiden) {
        start = narrowerSide(pair, miter, std::move(start));
    }
    WideDefinitions wide = definerOf(start);
    const auto withWide = [&](DefinedCuts all) {
        std::vector<Relation>& relations = all.definitions.relations;
        const auto added = relations.insert(relations.end(), wide.relations().rbegin(), wide.relations().rend());
        std::ranges::inplace_merge(relations, added, {}, &Relation::defined);
        return all;
    };
    wide.defineAll(budget, [&] { progress([&] { return withWide(start); }); });
    DefinedCuts ended = withWide(std::move(start));
    ended.runs = wide.takeRuns();
    if (mayWiden) {
        ended.cuts = widenedCuts(pair, ended.cuts, ended.definitions, ended.widthsIfExact);
    }
    return ended;
}

} // namespace cutscope

#include "engine/relaxation/auto/alignment.h"

#include "engine/relaxation/bufferize.h"

namespace cutscope {

namespace {

// A defined signal waits for its definition's signals.
void delayDefinedSide(const CircuitPair& pair, const Definitions& definitions, std::vector<CutIndex>& levels) {
    auto relation = definitions.relations.begin();
    for (SignalId signal = pair.beginId(definitions.side); signal < pair.endId(definitions.side); ++signal) {
        levels[signal] = earliestLevel(pair.netlist, signal, levels);
        if (relation != definitions.relations.end() && relation->defined == signal) {
            for (const Literal operand : relation->operands) {
                levels[signal] = std::max(levels[signal], levels[operand.variable()]);
            }
            ++relation;
        }
    }
}

// A defining gate comes as late as it can without delaying anything, so that it is not kept only to be waited for.
void delayDefiningSide(const CircuitPair& pair, const Definitions& definitions, std::vector<CutIndex>& levels) {
    std::vector<CutIndex> latest(levels.size(), std::ranges::max(levels));
    for (const Relation& relation : definitions.relations) {
        for (const Literal operand : relation.operands) {
            latest[operand.variable()] = std::min(latest[operand.variable()], levels[relation.defined]);
        }
    }
    const Side side = opposite(definitions.side);
    for (SignalId signal = pair.endId(side); signal-- > pair.beginId(side);) {
        if (pair.netlist.op(signal) != GateOp::Input) {
            levels[signal] = latest[signal];
        }
        for (const Literal fanin : pair.netlist.fanins(signal)) {
            latest[fanin.variable()] = std::min(latest[fanin.variable()], levels[signal] - 1);
        }
    }
}

// Backwards, since a signal of the defined side that is kept longer keeps its own definition's signals in turn.
// `reach` gives, by a signal's last cut, the last that it may be kept to.
Cuts withOperandsKept(Cuts cuts, const Definitions& definitions, const std::vector<CutIndex>& reach) {
    for (std::size_t index = definitions.relations.size(); index-- > 0;) {
        const Relation& relation = definitions.relations[index];
        for (const Literal operand : relation.operands) {
            if (!operand.isConstant()) {
                CutIndex& last = cuts.spans[operand.variable()].last;
                last = std::max(last, std::min(reach[last], cuts.spans[relation.defined].last));
            }
        }
    }
    return cuts;
}

std::vector<std::int64_t> widthsOf(const Cuts& cuts) {
    CutTally tally(cuts.count);
    for (const CutSpan span : cuts.spans) {
        tally.add(span, 1);
    }
    return tally.totals();
}

} // namespace

Cuts alignedCuts(const CircuitPair& pair, const Definitions& definitions) {
    std::vector<CutIndex> levels = topologicalLevels(pair.netlist);
    delayDefinedSide(pair, definitions, levels);
    delayDefiningSide(pair, definitions, levels);
    const Cuts cuts = bufferize(pair, levels);
    return withOperandsKept(cuts, definitions, std::vector(cuts.count, cuts.count));
}

Cuts widenedCuts(const CircuitPair& pair, const Cuts& aligned, const Definitions& definitions,
                 std::vector<std::size_t>& widthsIfExact) {
    std::vector<CutIndex> levels;
    std::ranges::transform(aligned.spans, std::back_inserter(levels), &CutSpan::first);
    const std::vector<std::int64_t> needed = widthsOf(bufferize(pair, levels));
    const std::vector<std::int64_t> before = widthsOf(aligned);
    std::vector reach(aligned.count, aligned.count);
    const std::vector<std::int64_t> wanted = widthsOf(withOperandsKept(aligned, definitions, reach));
    const std::size_t widest = std::max<std::size_t>(std::ranges::max(needed), widthAlwaysAllowed);
    widthsIfExact.assign(aligned.count, 0);
    for (CutIndex cut = aligned.count - 1; cut > 0; --cut) {
        const auto allowed =
            std::max<std::size_t>({mostTimesAsWide * needed[cut], widest, static_cast<std::size_t>(before[cut])});
        widthsIfExact[cut] = static_cast<std::size_t>(wanted[cut]) > allowed ? wanted[cut] : 0;
        reach[cut - 1] = widthsIfExact[cut] != 0 ? cut - 1 : reach[cut];
    }
    // A signal that cannot cross a wide cut is missing on the later ones too.
    for (CutIndex cut = 1, wide = 0; cut < aligned.count; ++cut) {
        wide = widthsIfExact[cut] != 0 ? cut : wide;
        widthsIfExact[cut] = wide != 0 ? wanted[cut] : 0;
    }
    return withOperandsKept(aligned, definitions, reach);
}

} // namespace cutscope

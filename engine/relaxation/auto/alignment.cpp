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

} // namespace

Cuts alignedCuts(const CircuitPair& pair, const Definitions& definitions) {
    std::vector<CutIndex> levels = topologicalLevels(pair.netlist);
    delayDefinedSide(pair, definitions, levels);
    delayDefiningSide(pair, definitions, levels);
    Cuts cuts = bufferize(pair, levels);
    // Backwards, since a guard of the defined side that is kept longer keeps its own definition's signals in turn.
    for (std::size_t index = definitions.relations.size(); index-- > 0;) {
        const Relation& relation = definitions.relations[index];
        for (const Literal operand : relation.operands) {
            if (!operand.isConstant()) {
                CutIndex& last = cuts.spans[operand.variable()].last;
                last = std::max(last, cuts.spans[relation.defined].last);
            }
        }
    }
    return cuts;
}

} // namespace cutscope

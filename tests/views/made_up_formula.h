#pragma once

#include "views/models/snapshot.h"

namespace cutscope {

// Inputs x0, x1, … on both sides and on every cut, with x_i′ ≡ x_i″ from cut i (modulo the cuts) on.
// It has any size at no cost, which the panes' tests need more than a proof.
inline Snapshot madeUpFormula(SignalId width, CutIndex cutCount) {
    CircuitPair pair;
    for (SignalId i = 0; i < 2 * width; ++i) {
        pair.netlist.addInput("x" + std::to_string(i % width));
    }
    pair.firstRight = width + 1;
    const CutSpan everywhere{0, cutCount - 1};
    CheckResult result;
    result.cuts = std::make_shared<const Cuts>(Cuts{cutCount, std::vector(pair.netlist.endId(), everywhere)});
    result.summaries.assign(cutCount, {CutStatus::Exact, 2 * width});
    for (SignalId i = 0; i < width; ++i) {
        pair.inputs.push_back({"x" + std::to_string(i), i + 1, width + i + 1});
        result.relations.push_back(Relation::equality(i + 1, Literal(width + i + 1)));
        result.relations.back().cuts = {static_cast<CutIndex>(i) % cutCount, everywhere.last};
    }
    return {std::make_shared<const CircuitPair>(std::move(pair)),
            std::make_shared<const CheckResult>(std::move(result))};
}

// A later snapshot of the same run.
template <typename Change>
Snapshot changedSnapshot(const Snapshot& snapshot, const Change& change) {
    CheckResult result = *snapshot.result;
    change(result);
    return {snapshot.pair, std::make_shared<const CheckResult>(std::move(result))};
}

} // namespace cutscope

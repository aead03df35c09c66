#include "views/models/selection_moves.h"

namespace cutscope {

CutIndex middleCut(const CheckResult& result) {
    return (result.cuts->count - 1) / 2;
}

SelectionState movedToCut(SelectionState state, CutIndex cut, const CheckResult& result) {
    cut = std::max(0, std::min(cut, static_cast<CutIndex>(result.summaries.size()) - 1));
    if (cut != state.cut) {
        state.cut = cut;
        state.relation.clear();
        state.clause.clear();
    }
    return state;
}

SelectionState signalNear(SignalId signal, CutIndex cut, const Cuts& cuts) {
    return {std::clamp(cut, cuts.spans[signal].first, cuts.spans[signal].last), signal, {}, {}};
}

SelectionState carriedOver(const SelectionState& state, const CircuitPair& from, const CircuitPair& to) {
    const auto namesake = [&](SignalId signal) -> SignalId {
        const Side side = from.side(signal);
        for (SignalId other = to.beginId(side); signal != 0 && other < to.endId(side); ++other) {
            if (to.netlist.name(other) == from.netlist.name(signal)) {
                return other;
            }
        }
        return 0;
    };
    SelectionState carried = state;
    carried.signal = namesake(state.signal);
    std::ranges::transform(state.relation, carried.relation.begin(), namesake);
    for (Literal& literal : carried.clause) {
        literal = Literal(namesake(literal.variable()), literal.negated());
    }
    if (std::ranges::count(carried.relation, SignalId{0}) > 0) {
        carried.relation.clear();
        carried.clause.clear();
    }
    return carried;
}

} // namespace cutscope

#include "views/difference/difference_overlay.h"

#include "views/drawing/slice/slice_overlay.h"
#include "views/models/wording.h"

namespace cutscope {

DrawingOverlay differenceOverlay(const DifferenceState& state) {
    DrawingOverlay overlay;
    if (!state.snapshot) {
        return overlay;
    }
    const CircuitPair& pair = *state.snapshot.pair;
    if (state.analysis && state.analysis->divergence) {
        overlay.lit = state.analysis->divergence->leftPath;
        std::ranges::copy(state.analysis->divergence->rightPath, std::back_inserter(overlay.lit));
    }
    overlay.values.assign(state.values.begin(), state.values.end());
    if (pair.netlist.endId() > mostSignalsReadWhole) {
        std::vector<SignalId> marked = overlay.lit;
        for (const std::size_t output : state.outputs) {
            marked.insert(marked.end(), {pair.outputs[output].left, pair.outputs[output].right});
        }
        std::ranges::fill(overlay.values, std::nullopt);
        std::ranges::for_each(marked, [&](SignalId signal) { overlay.values[signal] = state.values[signal]; });
    }
    overlay.badges = state.suspects ? suspectBadges(*state.suspects) : std::vector<SignalBadge>();
    overlay.offer = offerOfDifference(state.slice, state.input, state.values);
    constexpr std::size_t mostChangesNoted = 4;
    for (const auto& [gate, name, text] :
         state.repair&& state.repair->repair ? state.repair->repair->changes : std::vector<GateChange>()) {
        if (gate < pair.netlist.endId() && overlay.offer.notes.size() < mostChangesNoted) {
            overlay.offer.notes.push_back({gate, "✓ " + fromUtf8(text)});
        }
    }
    return overlay;
}

} // namespace cutscope

#include "views/drawing/slice/slice_overlay.h"

#include "engine/circuit/simulation.h"

namespace cutscope {

std::vector<SignalBadge> suspectBadges(const Suspects& suspects) {
    std::vector<SignalBadge> badges;
    for (std::size_t rank = 0; rank < std::min(suspects.ranked.size(), leadingSuspects); ++rank) {
        badges.push_back({suspects.ranked[rank].gate, QString("#%1").arg(rank + 1)});
    }
    return badges;
}

SliceOffer offerOfDifference(const CircuitPair& pair, std::shared_ptr<const Slice> slice, const Input& input) {
    return {std::move(slice), "The slice of the difference.", replay(pair, input), input};
}

SliceOffer offerOfSignals(const CircuitPair& pair, const CheckResult& result, std::span<const SignalId> roots,
                          const QString& what) {
    return {std::make_shared<const Slice>(sliceOfSignals(pair, result, roots)), "The slice of " + what + '.'};
}

} // namespace cutscope

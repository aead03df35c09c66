#include "views/drawing/slice/slice_overlay.h"

namespace cutscope {

std::vector<SignalBadge> suspectBadges(const Suspects& suspects) {
    std::vector<SignalBadge> badges;
    for (std::size_t rank = 0; rank < std::min(suspects.ranked.size(), leadingSuspects); ++rank) {
        badges.push_back({suspects.ranked[rank].gate, QString("#%1").arg(rank + 1)});
    }
    return badges;
}

SliceOffer offerOfDifference(std::shared_ptr<const Slice> slice, Input input, std::vector<bool> values) {
    return {std::move(slice), "The slice of the difference.", std::move(values), std::move(input)};
}

SliceOffer offerOfSignals(const CircuitPair& pair, const CheckResult& result, std::span<const SignalId> roots,
                          const QString& what) {
    return {std::make_shared<const Slice>(sliceOfSignals(pair, result, roots)), "The slice of " + what + '.'};
}

} // namespace cutscope

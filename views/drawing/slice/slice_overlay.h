#pragma once

#include "engine/difference/difference.h"
#include "views/drawing/overlay.h"

namespace cutscope {

// As many suspects as have their ranks in the drawing.
constexpr std::size_t leadingSuspects = 5;

std::vector<SignalBadge> suspectBadges(const Suspects& suspects);
// The slice of a difference, with the values that this input gives.
SliceOffer offerOfDifference(std::shared_ptr<const Slice> slice, Input input, std::vector<bool> values);
// The gates behind some signals. `what` names those, as in "the selected relation".
SliceOffer offerOfSignals(const CircuitPair& pair, const CheckResult& result, std::span<const SignalId> roots,
                          const QString& what);

} // namespace cutscope

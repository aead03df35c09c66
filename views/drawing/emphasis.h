#pragma once

#include "views/drawing/scene.h"

namespace cutscope {

// How much a signal stands out.
enum class Emphasis : std::uint8_t { None, Related, Lit };

// The signals of the selected relation, or else of the one that defines the selected signal on the selected cut.
std::vector<SignalId> relatedSignals(const CheckResult& result, const SelectionState& selection);

// By signal.
std::vector<Emphasis> emphasisOf(const Scene& scene);
QColor haloColor(const Theme& theme, Emphasis emphasis);

// The value that the overlay gives the signal on this cut.
std::optional<bool> valueOn(const DrawingOverlay& overlay, SignalId signal, CutIndex cut);

} // namespace cutscope

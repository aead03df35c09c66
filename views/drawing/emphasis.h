#pragma once

#include "views/drawing/scene.h"

namespace cutscope {

// How much a signal stands out.
enum class Emphasis : std::uint8_t { None, Related, Lit };

// By signal.
std::vector<Emphasis> emphasisOf(const Scene& scene);
QColor haloColor(const Theme& theme, Emphasis emphasis);

// The value that the overlay gives the signal on this cut.
std::optional<bool> valueOn(const DrawingOverlay& overlay, SignalId signal, CutIndex cut);

} // namespace cutscope

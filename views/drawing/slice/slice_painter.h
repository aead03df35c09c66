#pragma once

#include "views/drawing/slice/slice_layout.h"
#include "views/drawing/theme.h"

#include <QPainter>

namespace cutscope {

// One picture of a slice. It borrows what it shows.
struct SliceScene {
    const SliceLayout& layout;
    const std::vector<bool>& values; // by signal; may be empty
    std::span<const SignalBadge> badges;
    Theme theme;
    SignalId selected = 0;
    SignalId hovered = 0;
    const SliceItem* current = nullptr; // of the keyboard
    bool showsHandles = false;
};

// Where a click folds a gate away again.
QRect closingHandle(const SliceItem& gate);

// In the layout's own coordinates, on a ground that is already filled.
void paintSlice(QPainter& painter, const SliceScene& scene);

} // namespace cutscope

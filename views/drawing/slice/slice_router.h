#pragma once

#include "views/drawing/slice/slice_layout.h"

namespace cutscope {

// A wire for each pin, along the grid and around every box within the layout's bounds, so that none touches a name.
std::vector<SliceWire> routeSlice(const SliceLayout& layout);

} // namespace cutscope

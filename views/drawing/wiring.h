#pragma once

#include "views/drawing/layout.h"

namespace cutscope {

// Given the rows, makes each column as wide as its names and lanes need, and lays all wires. A stop leaves it undone.
void wire(Layout& layout, const std::stop_token& stop);

} // namespace cutscope

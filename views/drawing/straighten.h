#pragma once

#include "views/drawing/diagram.h"

namespace cutscope {

// Keeps the order that the rows have in each column, and moves them onto the grid: each side hardly taller than its
// fullest column, with as many straight wires as that allows.
void straightenRows(Diagram& diagram);

} // namespace cutscope

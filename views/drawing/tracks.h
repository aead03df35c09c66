#pragma once

#include "views/drawing/diagram.h"

namespace cutscope {

// Gives each net one row for all its columns: the free one nearest to the barycentre of its neighbours. The work grows
// with the gates and not with the buffers, of which a deep pair has tens of millions.
void placeOnTracks(Diagram& diagram);

} // namespace cutscope

#pragma once

#include "views/drawing/diagram.h"

#include <optional>

namespace cutscope {

// One net's way through the channel between two columns: in from the left, along a vertical lane, and out to the
// right at each sink. Heights are in pixels, on the grid of rows. No two nets share a source's height or a sink's.
struct Route {
    NetId net = 0;
    int source = 0;
    std::vector<int> sinks; // ascending, and not empty

    int lane = -1; // none, for a straight wire
    // Where nets wait for each other in a ring, one steps aside to this height, in a lane of its own.
    std::optional<int> doglegHeight = std::nullopt;
    int doglegLane = -1;

    int entry() const { return doglegHeight.value_or(source); }
    int top() const { return std::min(entry(), sinks.front()); }
    int bottom() const { return std::max(entry(), sinks.back()); }
};

// Assigns lanes so that no two nets share a segment, and returns how many it used.
int assignLanes(std::vector<Route>& routes);

} // namespace cutscope

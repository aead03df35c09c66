#pragma once

#include "engine/formats/pairing.h"
#include "engine/relaxation/check.h"

#include <array>

namespace cutscope {

// One value of a setting. Boxes, flags and stored settings all come from these tables.
template <typename Value>
struct Choice {
    Value value;
    const char* name;
    const char* description;
};

inline constexpr std::array strategyChoices{
    Choice<Strategy>{Strategy::Auto, "auto", "Finds related signals by simulation, then proves each relation"}};

inline constexpr std::array cutChoices{
    Choice<CutMode>{CutMode::Aligned, "aligned", "Delays gates so that related signals lie on the same cut"},
    Choice<CutMode>{CutMode::Levels, "levels", "Plain topological levels, as in the paper"}};

inline constexpr std::array matchChoices{
    Choice<PortMatch>{PortMatch::Name, "name", "Ports with the same name correspond"},
    Choice<PortMatch>{PortMatch::Order, "order", "Ports correspond in the order that the files declare them"}};

} // namespace cutscope

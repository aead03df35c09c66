#pragma once

#include "engine/formats/source_text.h"

namespace cutscope {

// Reads BLIF as Yosys writes it, where $true, $false and $undef have no tables. Yosys leaves an x even behind a full
// `case`, so one is an error only if it can change an output or a latch. `original` gives the name and the budget.
Circuit readBlifWithUndefinedValues(std::string_view blif, SourceText& original);

} // namespace cutscope

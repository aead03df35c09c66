#pragma once

#include "engine/formats/source_text.h"

namespace cutscope {

// Adds the current statement to the cover of `net`, a table of `width` fan-ins. Throws InputError if it is no such row.
void readBlifRow(const StatementReader& statements, std::size_t width, std::string_view net, Cover& cover);

} // namespace cutscope

#pragma once

#include "engine/formats/output_file.h"
#include "engine/pqe/trace.h"

namespace cutscope {

// One line of JSON: the event's `kind`, then its fields, with literals as in DIMACS.
void writeEvent(OutputFile& file, const TraceEvent& event);

} // namespace cutscope

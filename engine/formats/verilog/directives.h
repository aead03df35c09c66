#pragma once

#include "engine/formats/source_text.h"

namespace cutscope::verilog {

// The source with its compiler directives carried out. Every line keeps its number.
std::string withoutDirectives(SourceText& source);

} // namespace cutscope::verilog

#pragma once

#include "engine/formats/source_text.h"

namespace cutscope {

// One reader for each format. They throw InputError or ReadingStopped.
Circuit readAiger(SourceText& source);
Circuit readBench(SourceText& source);
Circuit readBlif(SourceText& source);

} // namespace cutscope

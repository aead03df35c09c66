#pragma once

#include "engine/formats/module.h"

namespace cutscope {

// Adds a table as the plain gate that it spells, if it spells one, so that it is drawn with that gate's symbol.
// Else it stays a cover. A plain gate does not read the columns that its function ignores.
void addTable(Module& module, ModuleNet net, std::span<const NetLiteral> fanins, const Cover& cover, LineNumber line);

} // namespace cutscope

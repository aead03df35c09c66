#pragma once

#include "views/drawing/diagram.h"

#include <QString>
#include <optional>
#include <stop_token>

namespace cutscope {

// Whether dot places this diagram in about a second.
bool fitsDotBudget(const Diagram& diagram);

// Has Graphviz give each gate and buffer a height, which orders the rows of each side in each column. `program` runs
// as a child, and is killed on a stop. Returns what went wrong.
std::optional<QString> placeWithDot(Diagram& diagram, const QString& program, const std::stop_token& stop);

} // namespace cutscope

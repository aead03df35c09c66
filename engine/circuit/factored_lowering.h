#pragma once

#include "engine/circuit/aig.h"
#include "engine/circuit/netlist.h"

namespace cutscope {

// As lowerGate(), in a form that depends on neither the order of a wide gate's fan-ins nor that of a table's rows. A
// table is factored, which leaves a fraction of the nodes, and far fewer that are rarely 1.
Edge lowerFactored(const Netlist& netlist, SignalId gate, const std::vector<Edge>& edges, Aig& aig);

} // namespace cutscope

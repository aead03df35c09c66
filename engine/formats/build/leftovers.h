#pragma once

#include "engine/formats/build/net_values.h"

namespace cutscope {

// `unread` are the nets of the gates that reach nothing, fan-ins first.
Leftovers leftoversOf(const Module& module, std::span<const ModuleNet> unread, const NetValues& values,
                      const Netlist& netlist);

} // namespace cutscope

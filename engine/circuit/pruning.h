#pragma once

#include "engine/circuit/circuit_pair.h"

namespace cutscope {

// Drops the gates that reach none of the pair's outputs, and numbers the signals anew. All inputs stay.
CircuitPair withoutUnreadGates(CircuitPair pair);

} // namespace cutscope

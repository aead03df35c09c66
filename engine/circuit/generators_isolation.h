#pragma once

#include "engine/circuit/circuit_pair.h"
#include "engine/circuit/generators_blocks.h"

namespace cutscope {

// The families that operand isolation and resource sharing give. Each builds one side, and returns its outputs.

using Unit = Bus (*)(CircuitBuilder& builder, const Bus& a, const Bus& b);

// Input h enables the unit's result. The left side also holds the operands at 0 while it is off.
Bus isolatedUnit(CircuitBuilder& builder, int bits, Side side, Unit unit);
// The guard is active low, and the right side holds the operands at 1.
Bus isolatedHigh(CircuitBuilder& builder, int bits, Side side);
// The guard is one value of a four-bit code, which each side decodes in its own way.
Bus isolatedByCode(CircuitBuilder& builder, int bits, Side side);
// One guard for each operand on the left, and both on the result on the right.
Bus isolatedByTwo(CircuitBuilder& builder, int bits, Side side);
// Input s selects one of two multipliers, and the left side isolates the other.
Bus isolatedInTurn(CircuitBuilder& builder, int bits, Side side);
// One multiplier behind a tree of selectors on the left; on the right one for each way, and a decoded choice.
Bus sharedWays(CircuitBuilder& builder, int bits, Side side, int ways);

} // namespace cutscope

#pragma once

#include "engine/circuit/generators_blocks.h"

namespace cutscope {

// Arithmetic units on two unsigned operands of equal width, to stand in place of the array multiplier.

// Reduces the partial products three at a time, as a Wallace tree does.
Bus treeMultiply(CircuitBuilder& builder, const Bus& a, const Bus& b);
// The same on the half as many rows of radix-4 Booth recoding.
Bus boothMultiply(CircuitBuilder& builder, const Bus& a, const Bus& b);
// A restoring array: the quotient, then the remainder. Dividing by 0 gives all ones, and `a`.
Bus divide(CircuitBuilder& builder, const Bus& a, const Bus& b);
// A barrel shifter: `a` rotated left by the low bits of `b`, as many as the width needs.
Bus rotateLeft(CircuitBuilder& builder, const Bus& a, const Bus& b);

} // namespace cutscope

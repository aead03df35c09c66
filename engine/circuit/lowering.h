#pragma once

#include "engine/circuit/aig.h"
#include "engine/circuit/circuit_pair.h"

namespace cutscope {

// The roots and all that they read, fan-ins first.
std::vector<SignalId> coneOf(const Netlist& netlist, std::span<const SignalId> roots);

// By signal: whether it is one of the roots, or reads one, directly or not.
std::vector<bool> fanoutOf(const Netlist& netlist, std::span<const SignalId> roots);

// Builds the given signals, which come fan-ins first, in a graph, on each side's edges for the pair's inputs.
// Returns an edge for each signal of the pair.
std::vector<Edge> lowerGates(const CircuitPair& pair, std::span<const SignalId> order, std::span<const Edge> leftInputs,
                             std::span<const Edge> rightInputs, Aig& aig);

// One gate, on the edges that its fan-ins have.
Edge lowerGate(const Netlist& netlist, SignalId gate, const std::vector<Edge>& edges, Aig& aig);

} // namespace cutscope

#pragma once

#include "engine/circuit/circuit.h"

namespace cutscope {

// The signals of a number, least significant first.
using Bus = std::vector<SignalId>;

// Builds a circuit gate by gate. Gates are named n0, n1, … as they come, and none is shared or simplified.
class CircuitBuilder {
public:
    SignalId input(const std::string& name);
    // Inputs name0, name1, …
    Bus inputBus(const std::string& name, int bits);
    SignalId gate(GateOp op, std::initializer_list<SignalId> fanins);
    // The circuit with these outputs, named z0, z1, …, and only the gates that they need.
    Circuit finish(const Bus& outputs) const;

private:
    Netlist m_netlist;
    std::size_t m_gateCount = 0;
};

// A place of a sum that holds nothing, and so counts as 0.
constexpr SignalId noBit = 0;

struct SumAndCarry {
    SignalId sum = noBit;
    SignalId carry = noBit;
};

// Each bit of the bus combined with one signal.
Bus eachWith(CircuitBuilder& builder, GateOp op, const Bus& bus, SignalId other);
// `high` when the selector is 1, else `low`, from AND, OR and NOT gates.
Bus selectBus(CircuitBuilder& builder, SignalId selector, const Bus& high, const Bus& low);
// A full adder, a half adder or a wire, for the bits that are there.
SumAndCarry addBits(CircuitBuilder& builder, SignalId x, SignalId y, SignalId z);
// A carry-save array for operands of equal width. With a mask, every bit that it holds or gives is XORed with that.
Bus multiplyBuses(CircuitBuilder& builder, const Bus& a, const Bus& b, SignalId mask = noBit);

} // namespace cutscope

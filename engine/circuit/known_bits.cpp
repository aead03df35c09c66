#include "engine/circuit/known_bits.h"

#include "engine/circuit/gate_function.h"

namespace cutscope {

KnownBits valueOf(const std::vector<KnownBits>& values, Literal literal) {
    return literal.negated() ? KnownBitLogic::negation(values[literal.variable()]) : values[literal.variable()];
}

void simulate(const Netlist& netlist, std::vector<KnownBits>& values) {
    KnownBitLogic logic;
    values[0] = KnownBitLogic::constant(false);
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        if (netlist.op(signal) != GateOp::Input) {
            values[signal] = gateFunction(
                netlist, signal, logic, [&](std::size_t pin) { return valueOf(values, netlist.fanins(signal)[pin]); });
        }
    }
}

} // namespace cutscope

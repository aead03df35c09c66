#pragma once

#include "engine/circuit/netlist.h"

namespace cutscope {

// The meaning of each gate, stated once for simulation, truth tables and graphs. `logic` supplies the values:
// constant(bool), negation(a), conjunction(a, b) and parity(a, b). `faninValue(i)` is what the gate's pin i sees.
template <typename Logic, typename FaninValue>
auto gateFunction(GateOp op, std::size_t count, const Cover* cover, Logic& logic, const FaninValue& faninValue) {
    const auto negatedIf = [&](auto value, bool negate) { return negate ? logic.negation(value) : value; };
    auto value = logic.constant(true);
    switch (op) {
    case GateOp::Input:
    case GateOp::Const0:
        return logic.constant(false);
    case GateOp::Const1:
        return value;
    case GateOp::Buf:
    case GateOp::Not:
        return negatedIf(faninValue(0), op == GateOp::Not);
    case GateOp::And:
    case GateOp::Nand:
    case GateOp::Or:
    case GateOp::Nor:
        for (std::size_t i = 0; i < count; ++i) {
            value = logic.conjunction(value, negatedIf(faninValue(i), op == GateOp::Or || op == GateOp::Nor));
        }
        return negatedIf(value, op == GateOp::Nand || op == GateOp::Or);
    case GateOp::Xor:
    case GateOp::Xnor:
        for (std::size_t i = 0; i < count; ++i) {
            value = logic.parity(value, faninValue(i));
        }
        return negatedIf(value, op == GateOp::Xor);
    case GateOp::Mux: {
        const auto high = logic.conjunction(faninValue(0), faninValue(1));
        const auto low = logic.conjunction(logic.negation(faninValue(0)), faninValue(2));
        return logic.negation(logic.conjunction(logic.negation(high), logic.negation(low)));
    }
    case GateOp::Cover:
        for (const std::string& cube : cover->cubes) {
            auto matches = logic.constant(true);
            for (std::size_t i = 0; i < count; ++i) {
                if (cube[i] != '-') {
                    matches = logic.conjunction(matches, negatedIf(faninValue(i), cube[i] == '0'));
                }
            }
            value = logic.conjunction(value, logic.negation(matches));
        }
        return negatedIf(value, cover->value);
    }
    return value;
}

template <typename Logic, typename FaninValue>
auto gateFunction(const Netlist& netlist, SignalId signal, Logic& logic, const FaninValue& faninValue) {
    const GateOp op = netlist.op(signal);
    return gateFunction(op, netlist.fanins(signal).size(), op == GateOp::Cover ? &netlist.cover(signal) : nullptr,
                        logic, faninValue);
}

struct WordLogic {
    static std::uint64_t constant(bool value) { return value ? ~std::uint64_t{0} : 0; }
    static std::uint64_t negation(std::uint64_t a) { return ~a; }
    static std::uint64_t conjunction(std::uint64_t a, std::uint64_t b) { return a & b; }
    static std::uint64_t parity(std::uint64_t a, std::uint64_t b) { return a ^ b; }
};

} // namespace cutscope

#include "engine/circuit/generators_isolation.h"

namespace cutscope {

namespace {

struct Operands {
    Bus a;
    Bus b;
};

Operands operandsNamed(CircuitBuilder& builder, int bits, const std::string& first = "a",
                       const std::string& second = "b") {
    Bus a = builder.inputBus(first, bits);
    return {std::move(a), builder.inputBus(second, bits)};
}

Operands held(CircuitBuilder& builder, const Operands& operands, GateOp op, SignalId guard) {
    Bus a = eachWith(builder, op, operands.a, guard);
    return {std::move(a), eachWith(builder, op, operands.b, guard)};
}

Bus productOf(CircuitBuilder& builder, const Operands& operands) {
    return multiplyBuses(builder, operands.a, operands.b);
}

} // namespace

Bus isolatedUnit(CircuitBuilder& builder, int bits, Side side, Unit unit) {
    const SignalId h = builder.input("h");
    const Operands plain = operandsNamed(builder, bits);
    const Operands operands = side == Side::Left ? held(builder, plain, GateOp::And, h) : plain;
    return eachWith(builder, GateOp::And, unit(builder, operands.a, operands.b), h);
}

Bus isolatedHigh(CircuitBuilder& builder, int bits, Side side) {
    const SignalId idle = builder.input("h");
    const Operands plain = operandsNamed(builder, bits);
    const Bus product = productOf(builder, side == Side::Right ? held(builder, plain, GateOp::Or, idle) : plain);
    return eachWith(builder, GateOp::And, product, builder.gate(GateOp::Not, {idle}));
}

Bus isolatedByCode(CircuitBuilder& builder, int bits, Side side) {
    const Bus code = builder.inputBus("c", 4);
    const Operands plain = operandsNamed(builder, bits);
    if (side == Side::Left) {
        const SignalId zeros = builder.gate(GateOp::Nor, {code[1], code[3]});
        return productOf(builder,
                         held(builder, plain, GateOp::And, builder.gate(GateOp::And, {code[0], zeros, code[2]})));
    }
    const SignalId ones = builder.gate(GateOp::Nand, {code[0], code[2]});
    const SignalId selected = builder.gate(GateOp::Nor, {code[3], ones, code[1]});
    return eachWith(builder, GateOp::And, productOf(builder, plain), selected);
}

Bus isolatedByTwo(CircuitBuilder& builder, int bits, Side side) {
    const Bus guards = builder.inputBus("h", 2);
    const Operands plain = operandsNamed(builder, bits);
    if (side == Side::Left) {
        const Bus a = eachWith(builder, GateOp::And, plain.a, guards[0]);
        return productOf(builder, {a, eachWith(builder, GateOp::And, plain.b, guards[1])});
    }
    const SignalId both = builder.gate(GateOp::And, {guards[0], guards[1]});
    return eachWith(builder, GateOp::And, productOf(builder, plain), both);
}

Bus isolatedInTurn(CircuitBuilder& builder, int bits, Side side) {
    const SignalId s = builder.input("s");
    Operands first = operandsNamed(builder, bits);
    Operands second = operandsNamed(builder, bits, "d", "e");
    if (side == Side::Left) {
        first = held(builder, first, GateOp::And, s);
        second = held(builder, second, GateOp::And, builder.gate(GateOp::Not, {s}));
    }
    const Bus high = productOf(builder, first);
    return selectBus(builder, s, high, productOf(builder, second));
}

// With three ways, both codes with the high bit set choose the third.
Bus sharedWays(CircuitBuilder& builder, int bits, Side side, int ways) {
    const Bus s = builder.inputBus("s", 2);
    std::vector<Operands> sources;
    for (const std::string_view letters : {"ab", "de", "fg", "jk"}) {
        if (std::ssize(sources) < ways) {
            sources.push_back(operandsNamed(builder, bits, {letters[0]}, {letters[1]}));
        }
    }
    if (side == Side::Left) {
        const auto chosen = [&](Bus Operands::*operand) {
            const Bus low = selectBus(builder, s[0], sources[1].*operand, sources[0].*operand);
            const Bus high =
                ways == 4 ? selectBus(builder, s[0], sources[3].*operand, sources[2].*operand) : sources[2].*operand;
            return selectBus(builder, s[1], high, low);
        };
        return productOf(builder, {chosen(&Operands::a), chosen(&Operands::b)});
    }
    const Bus notS{builder.gate(GateOp::Not, {s[0]}), builder.gate(GateOp::Not, {s[1]})};
    Bus result;
    for (int way = 0; way < ways; ++way) {
        const SignalId isChosen =
            ways == 3 && way == 2 ? s[1]
                                  : builder.gate(GateOp::And, {(way % 2 == 1 ? s : notS)[0], (way >= 2 ? s : notS)[1]});
        const Bus term = eachWith(builder, GateOp::And, productOf(builder, sources[way]), isChosen);
        for (std::size_t bit = 0; bit < result.size(); ++bit) {
            result[bit] = builder.gate(GateOp::Or, {result[bit], term[bit]});
        }
        result = way == 0 ? term : result;
    }
    return result;
}

} // namespace cutscope

#include "engine/circuit/generators_units.h"

#include <algorithm>

namespace cutscope {

namespace {

// Bits by their weight. Carries out of the last column are dropped.
using Columns = std::vector<Bus>;

Bus sumOf(CircuitBuilder& builder, Columns columns) {
    while (std::ranges::any_of(columns, [](const Bus& column) { return column.size() > 2; })) {
        Columns next(columns.size() + 1);
        for (std::size_t weight = 0; weight < columns.size(); ++weight) {
            const Bus& column = columns[weight];
            std::size_t used = 0;
            for (; used + 3 <= column.size(); used += 3) {
                const SumAndCarry cell = addBits(builder, column[used], column[used + 1], column[used + 2]);
                next[weight].push_back(cell.sum);
                next[weight + 1].push_back(cell.carry);
            }
            next[weight].insert(next[weight].end(), column.begin() + static_cast<std::ptrdiff_t>(used), column.end());
        }
        next.pop_back();
        columns = std::move(next);
    }
    Bus sum;
    SumAndCarry ripple;
    for (Bus& column : columns) {
        column.resize(2, noBit);
        ripple = addBits(builder, column[0], column[1], ripple.carry);
        sum.push_back(ripple.sum);
    }
    std::erase(sum, noBit);
    return sum;
}

// For gates whose fan-ins may be missing, and so 0.
SignalId conjoined(CircuitBuilder& builder, SignalId x, SignalId y) {
    return x == noBit || y == noBit ? noBit : builder.gate(GateOp::And, {x, y});
}

SignalId merged(CircuitBuilder& builder, GateOp op, SignalId x, SignalId y) {
    return x == noBit || y == noBit ? std::max(x, y) : builder.gate(op, {x, y});
}

SignalId bitAt(const Bus& bus, std::size_t place) {
    return place < bus.size() ? bus[place] : noBit;
}

} // namespace

Bus treeMultiply(CircuitBuilder& builder, const Bus& a, const Bus& b) {
    Columns columns(2 * a.size());
    for (std::size_t row = 0; row < b.size(); ++row) {
        for (std::size_t place = 0; place < a.size(); ++place) {
            columns[row + place].push_back(builder.gate(GateOp::And, {a[place], b[row]}));
        }
    }
    return sumOf(builder, std::move(columns));
}

Bus boothMultiply(CircuitBuilder& builder, const Bus& a, const Bus& b) {
    Columns columns(2 * a.size());
    for (std::size_t low = 0; low <= b.size(); low += 2) {
        // The row is 0, a or 2a, negated if the top bit of the three is set. Below place 0 the index wraps to no bit.
        const SignalId negative = bitAt(b, low + 1);
        const SignalId once = merged(builder, GateOp::Xor, bitAt(b, low), bitAt(b, low - 1));
        const SignalId topDiffers = merged(builder, GateOp::Xor, negative, bitAt(b, low));
        const SignalId twice =
            once == noBit ? noBit : conjoined(builder, topDiffers, builder.gate(GateOp::Not, {once}));
        for (std::size_t place = 0; low + place < columns.size(); ++place) {
            const SignalId single = conjoined(builder, once, bitAt(a, place));
            const SignalId magnitude =
                merged(builder, GateOp::Or, single, conjoined(builder, twice, bitAt(a, place - 1)));
            columns[low + place].push_back(merged(builder, GateOp::Xor, magnitude, negative));
        }
        if (low < columns.size()) {
            columns[low].push_back(negative);
        }
    }
    for (Bus& column : columns) {
        std::erase(column, noBit);
    }
    return sumOf(builder, std::move(columns));
}

Bus divide(CircuitBuilder& builder, const Bus& a, const Bus& b) {
    Bus quotient(a.size());
    Bus remainder;
    for (std::size_t place = a.size(); place-- > 0;) {
        remainder.insert(remainder.begin(), a[place]);
        // remainder − b is ¬(¬remainder + b), and it borrows where that sum carries.
        Bus difference;
        SumAndCarry ripple;
        for (std::size_t bit = 0; bit < remainder.size(); ++bit) {
            ripple = addBits(builder, builder.gate(GateOp::Not, {remainder[bit]}), b[bit], ripple.carry);
            difference.push_back(builder.gate(GateOp::Not, {ripple.sum}));
        }
        for (std::size_t bit = remainder.size(); bit < b.size(); ++bit) {
            ripple.carry = builder.gate(GateOp::Or, {ripple.carry, b[bit]});
        }
        quotient[place] = builder.gate(GateOp::Not, {ripple.carry});
        remainder = selectBus(builder, quotient[place], difference, remainder);
    }
    quotient.insert(quotient.end(), remainder.begin(), remainder.end());
    return quotient;
}

Bus rotateLeft(CircuitBuilder& builder, const Bus& a, const Bus& b) {
    Bus value = a;
    for (std::size_t stage = 0; std::size_t{1} << stage < a.size(); ++stage) {
        Bus rotated = value;
        std::rotate(rotated.rbegin(), rotated.rbegin() + (std::ptrdiff_t{1} << stage), rotated.rend());
        value = selectBus(builder, b[stage], rotated, value);
    }
    return value;
}

} // namespace cutscope

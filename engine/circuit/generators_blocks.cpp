#include "engine/circuit/generators_blocks.h"

#include <algorithm>
#include <array>

namespace cutscope {

SignalId CircuitBuilder::input(const std::string& name) {
    return m_netlist.addInput(name);
}

Bus CircuitBuilder::inputBus(const std::string& name, int bits) {
    Bus bus;
    for (int i = 0; i < bits; ++i) {
        bus.push_back(input(name + std::to_string(i)));
    }
    return bus;
}

SignalId CircuitBuilder::gate(GateOp op, std::initializer_list<SignalId> fanins) {
    const std::vector<Literal> literals(fanins.begin(), fanins.end());
    return m_netlist.addGate("n" + std::to_string(m_gateCount++), op, literals);
}

Circuit CircuitBuilder::finish(const Bus& outputs) const {
    std::vector<bool> needed(m_netlist.endId());
    for (const SignalId output : outputs) {
        needed[output] = true;
    }
    for (SignalId signal = m_netlist.endId() - 1; signal > 0; --signal) {
        for (const Literal fanin : m_netlist.fanins(signal)) {
            needed[fanin.variable()] = needed[fanin.variable()] || needed[signal];
        }
    }
    Circuit circuit;
    std::vector<Literal> kept(m_netlist.endId());
    std::vector<Literal> fanins;
    for (SignalId signal = 1; signal < m_netlist.endId(); ++signal) {
        const std::string_view name = m_netlist.name(signal);
        if (m_netlist.op(signal) == GateOp::Input) {
            kept[signal] = Literal(circuit.netlist.addInput(name));
            circuit.inputs.push_back({std::string(name), kept[signal].variable()});
        } else if (needed[signal]) {
            fanins.clear();
            for (const Literal fanin : m_netlist.fanins(signal)) {
                fanins.push_back(kept[fanin.variable()]);
            }
            kept[signal] = Literal(circuit.netlist.addCopy(m_netlist, signal, name, fanins));
        }
    }
    for (const SignalId output : outputs) {
        const std::string name = "z" + std::to_string(circuit.outputs.size());
        circuit.outputs.push_back({name, circuit.netlist.addGate(name, GateOp::Buf, std::array{kept[output]})});
    }
    return circuit;
}

Bus eachWith(CircuitBuilder& builder, GateOp op, const Bus& bus, SignalId other) {
    Bus result;
    for (const SignalId bit : bus) {
        result.push_back(builder.gate(op, {bit, other}));
    }
    return result;
}

Bus selectBus(CircuitBuilder& builder, SignalId selector, const Bus& high, const Bus& low) {
    Bus result;
    for (std::size_t i = 0; i < high.size(); ++i) {
        const SignalId whenHigh = builder.gate(GateOp::And, {selector, high[i]});
        const SignalId whenLow = builder.gate(GateOp::And, {builder.gate(GateOp::Not, {selector}), low[i]});
        result.push_back(builder.gate(GateOp::Or, {whenHigh, whenLow}));
    }
    return result;
}

SumAndCarry addBits(CircuitBuilder& builder, SignalId x, SignalId y, SignalId z) {
    Bus bits{x, y, z};
    std::erase(bits, noBit);
    if (bits.size() < 2) {
        return {bits.empty() ? noBit : bits[0], noBit};
    }
    const SumAndCarry half{builder.gate(GateOp::Xor, {bits[0], bits[1]}),
                           builder.gate(GateOp::And, {bits[0], bits[1]})};
    if (bits.size() == 2) {
        return half;
    }
    return {builder.gate(GateOp::Xor, {half.sum, z}),
            builder.gate(GateOp::Or, {half.carry, builder.gate(GateOp::And, {half.sum, z})})};
}

namespace {

// Parity and majority are self-dual, so they turn masked bits into masked bits. A masked 0 is the mask itself.
SumAndCarry addMaskedBits(CircuitBuilder& builder, std::array<SignalId, 3> bits, SignalId mask) {
    if (mask == noBit || std::ranges::count(bits, noBit) > 1) {
        return addBits(builder, bits[0], bits[1], bits[2]);
    }
    std::ranges::replace(bits, noBit, mask);
    const auto [x, y, z] = bits;
    const SignalId both = builder.gate(GateOp::And, {x, y});
    const SignalId either = builder.gate(GateOp::Or, {x, y});
    const SignalId majority = builder.gate(GateOp::Or, {both, builder.gate(GateOp::And, {z, either})});
    return {builder.gate(GateOp::Xor, {builder.gate(GateOp::Xor, {x, y}), z}), majority};
}

} // namespace

Bus multiplyBuses(CircuitBuilder& builder, const Bus& a, const Bus& b, SignalId mask) {
    const std::size_t width = a.size();
    Bus product(2 * width, noBit);
    // The carries of the row above. Each row stands one place further left, so a carry keeps its column.
    Bus carries(width, noBit);
    for (std::size_t row = 0; row < width; ++row) {
        for (std::size_t column = 0; column < width; ++column) {
            SignalId term = builder.gate(GateOp::And, {a[column], b[row]});
            if (mask != noBit) {
                term = builder.gate(GateOp::Xor, {term, mask});
            }
            const SumAndCarry cell = addMaskedBits(builder, {product[row + column], term, carries[column]}, mask);
            product[row + column] = cell.sum;
            carries[column] = cell.carry;
        }
    }
    SumAndCarry ripple;
    for (std::size_t column = 0; column < width; ++column) {
        ripple = addMaskedBits(builder, {product[width + column], carries[column], ripple.carry}, mask);
        product[width + column] = ripple.sum;
    }
    std::erase(product, noBit);
    return product;
}

} // namespace cutscope

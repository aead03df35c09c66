#include "engine/formats/verilog/terms.h"

namespace cutscope::verilog {

void Terms::startStatement(LineNumber line) {
    m_line = line;
    m_terms.clear();
    m_newNets = 0;
}

Bit Terms::add(GateOp op, Bits fanins) {
    m_module->source().tick();
    m_terms.push_back({op, std::move(fanins), std::nullopt});
    return {Bit::Kind::Term, false, static_cast<std::uint32_t>(m_terms.size() - 1)};
}

Bit Terms::combine(GateOp op, Bits operands) {
    const bool neutral = op == GateOp::And;
    bool odd = false;
    for (const Bit operand : operands) {
        if (operand.isConstant() && operand.negated != neutral) {
            if (op != GateOp::Xor) {
                return operand;
            }
            odd = !odd;
        }
    }
    std::erase_if(operands, [](Bit operand) { return operand.isConstant(); });
    if (operands.size() < 2) {
        return (operands.empty() ? Bit::constant(neutral) : operands[0]) ^ odd;
    }
    return add(op, std::move(operands)) ^ odd;
}

Bit Terms::choice(Bit select, Bit high, Bit low) {
    if (select.isConstant()) {
        return select.negated ? high : low;
    }
    if (high.isConstant()) {
        return high.negated ? combine(GateOp::Or, {select, low}) : combine(GateOp::And, {~select, low});
    }
    return low.isConstant() ? choice(~select, low, high) : add(GateOp::Mux, {select, high, low});
}

void Terms::drive(ModuleNet net, Bit value) {
    place(net, value, std::string(m_module->names().name(net)));
}

void Terms::driveWithGate(ModuleNet net, GateOp op, std::span<const Bit> fanins) {
    placeGate(net, op, fanins, std::string(m_module->names().name(net)));
}

ModuleNet Terms::netFor(Bit value, const std::string& owner) {
    return value.kind == Bit::Kind::Net && !value.negated ? value.index : placeOnNewNet(value, owner);
}

// The limit on an expression's nesting bounds this recursion.
void Terms::place(ModuleNet net, Bit value, const std::string& owner) {
    if (value.isConstant()) {
        m_module->addGate(net, value.negated ? GateOp::Const1 : GateOp::Const0, {}, m_line);
        return;
    }
    if (value.kind == Bit::Kind::Net || m_terms[value.index].placed) {
        const NetLiteral source = literalFor(value, owner);
        const NetLiteral plain(source.variable());
        m_module->addGate(net, source.negated() ? GateOp::Not : GateOp::Buf, std::span(&plain, 1), m_line);
        return;
    }
    Term& term = m_terms[value.index];
    if (value.negated && term.op == GateOp::Mux) {
        placeGate(net, term.op, Bits{term.fanins[0], ~term.fanins[1], ~term.fanins[2]}, owner);
    } else {
        const GateOp negated = term.op == GateOp::And  ? GateOp::Nand
                               : term.op == GateOp::Or ? GateOp::Nor
                                                       : GateOp::Xnor;
        placeGate(net, value.negated ? negated : term.op, term.fanins, owner);
    }
    term.placed = NetLiteral(net, value.negated);
}

void Terms::placeGate(ModuleNet net, GateOp op, std::span<const Bit> fanins, const std::string& owner) {
    std::vector<NetLiteral> literals;
    literals.reserve(fanins.size());
    for (const Bit fanin : fanins) {
        literals.push_back(literalFor(fanin, owner));
    }
    m_module->addGate(net, op, literals, m_line);
}

ModuleNet Terms::placeOnNewNet(Bit value, const std::string& owner) {
    const ModuleNet net = m_module->net(m_module->names().unusedName(owner + "$" + std::to_string(++m_newNets)));
    place(net, value, owner);
    return net;
}

NetLiteral Terms::literalFor(Bit value, const std::string& owner) {
    if (value.kind == Bit::Kind::Net) {
        return NetLiteral(value.index, value.negated);
    }
    const std::optional<NetLiteral> placed = value.isConstant() ? std::nullopt : m_terms[value.index].placed;
    return placed ? *placed ^ value.negated : NetLiteral(placeOnNewNet(value, owner));
}

} // namespace cutscope::verilog

#pragma once

#include "engine/formats/module.h"

namespace cutscope::verilog {

// One bit of a value: a constant, a net, or a gate that has no net yet.
struct Bit {
    enum class Kind : std::uint8_t { Constant, Net, Term };

    Kind kind = Kind::Constant;
    bool negated = false; // a constant's value
    std::uint32_t index = 0;

    static Bit constant(bool value) { return {Kind::Constant, value, 0}; }
    static Bit net(ModuleNet net) { return {Kind::Net, false, net}; }
    bool isConstant() const { return kind == Kind::Constant; }
    Bit operator^(bool negate) const { return {kind, negated != negate, index}; }
    Bit operator~() const { return *this ^ true; }
};

// The least significant first.
using Bits = std::vector<Bit>;

// The gates that the expressions of one statement spell. Only those that drive something enter the module: the last
// one under the name of its net, the others under that name and a number. Negations go onto the fan-ins.
class Terms {
public:
    explicit Terms(Module& module) : m_module(&module) {}

    // Forgets the terms so far.
    void startStatement(LineNumber line);

    // `op` is And, Or or Xor.
    Bit combine(GateOp op, Bits operands);
    Bit choice(Bit select, Bit high, Bit low);

    void drive(ModuleNet net, Bit value);
    // A gate just as it is written, constant fan-ins included.
    void driveWithGate(ModuleNet net, GateOp op, std::span<const Bit> fanins);
    // A net that has this value; if it is new, it is named after `owner`.
    ModuleNet netFor(Bit value, const std::string& owner);

private:
    struct Term {
        GateOp op = GateOp::And;
        Bits fanins;
        std::optional<NetLiteral> placed;
    };

    Bit add(GateOp op, Bits fanins);
    void place(ModuleNet net, Bit value, const std::string& owner);
    void placeGate(ModuleNet net, GateOp op, std::span<const Bit> fanins, const std::string& owner);
    ModuleNet placeOnNewNet(Bit value, const std::string& owner);
    NetLiteral literalFor(Bit value, const std::string& owner);

    Module* m_module;
    LineNumber m_line = 0;
    std::vector<Term> m_terms;
    std::size_t m_newNets = 0;
};

} // namespace cutscope::verilog

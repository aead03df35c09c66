#include "engine/formats/writers/statements.h"

#include "engine/formats/verilog/lexer.h"
#include "engine/support/text.h"

#include <map>
#include <utility>

namespace cutscope {

namespace {

// The pins of a cube, negated where it has a 0.
std::vector<NamedPin> pinsOfCube(const NamedGate& gate, const std::string& cube) {
    std::vector<NamedPin> pins;
    for (std::size_t pin = 0; pin < gate.pins.size(); ++pin) {
        if (cube[pin] != '-') {
            pins.push_back({gate.pins[pin].name, gate.pins[pin].negated != (cube[pin] == '0')});
        }
    }
    return pins;
}

NamedGate gateOver(std::string name, GateOp op, std::vector<NamedPin> pins) {
    if (pins.size() < 2) {
        op = pins.empty()        ? (op == GateOp::Or ? GateOp::Const0 : GateOp::Const1)
             : op == GateOp::Nor ? GateOp::Not
                                 : GateOp::Buf;
    }
    return {std::move(name), op, std::move(pins)};
}

std::string blifTable(std::span<const NamedPin> pins, const std::string& net, const Cover& cover) {
    std::string text = ".names";
    for (const NamedPin& pin : pins) {
        text += " " + pin.name;
    }
    text += " " + net + "\n";
    for (std::string cube : cover.cubes) {
        for (std::size_t pin = 0; pin < pins.size(); ++pin) {
            cube[pin] = cube[pin] == '-' ? '-' : (cube[pin] == '1') != pins[pin].negated ? '1' : '0';
        }
        text += cube + (pins.empty() ? "" : " ") + (cover.value ? "1\n" : "0\n");
    }
    return cover.cubes.empty() && !cover.value ? text + std::string(pins.size(), '-') + " 1\n" : text;
}

// A table of a parity doubles with each fan-in, so a wide one becomes a chain.
std::string blifParity(const NamedGate& gate, const FreshName& fresh) {
    const bool value = gate.op == GateOp::Xor;
    std::string text;
    NamedPin sum = gate.pins[0];
    for (std::size_t pin = 1; pin + 1 < gate.pins.size(); ++pin) {
        const std::string next = fresh(gate.name + "$" + std::to_string(pin));
        text += blifTable(std::array{sum, gate.pins[pin]}, next, {{"01", "10"}, true});
        sum = {next, false};
    }
    return text + (gate.pins.size() == 1
                       ? blifTable(gate.pins, gate.name, {{"1"}, value})
                       : blifTable(std::array{sum, gate.pins.back()}, gate.name, {{"01", "10"}, value}));
}

// Compilers give up on a chain of thousands of operators, but not on the reduction of a long vector.
std::string verilogChain(char sign, const std::vector<std::string>& terms, bool isEnclosed) {
    constexpr std::size_t termsInALine = 8;
    if (terms.size() < 2) {
        return !terms.empty() ? terms[0] : sign == '&' ? "1'b1" : "1'b0";
    }
    const bool isLong = terms.size() > termsInALine;
    std::string text = isLong ? std::string{sign, '{'} + terms[0] : terms[0];
    for (std::size_t at = 1; at < terms.size(); ++at) {
        text += (!isLong ? std::string{' ', sign, ' '} : at % termsInALine == 0 ? ",\n    " : ", ") + terms[at];
    }
    text += isLong ? "}" : "";
    return isEnclosed ? "(" + text + ")" : text;
}

} // namespace

std::vector<NamedGate> plainGates(const NamedGate& gate, const FreshName& fresh) {
    std::vector<NamedGate> gates;
    std::map<std::string, std::string> inverses;
    const auto add = [&](NamedGate next) {
        if (next.op <= GateOp::Not && !next.pins.empty() && std::exchange(next.pins[0].negated, false)) {
            next.op = next.op == GateOp::Not ? GateOp::Buf : GateOp::Not;
        }
        for (NamedPin& pin : next.pins) {
            if (pin.negated && !inverses.contains(pin.name)) {
                gates.push_back({inverses[pin.name] = fresh(pin.name + "_not"), GateOp::Not, {{pin.name}}});
            }
            pin = {pin.negated ? inverses[pin.name] : pin.name};
        }
        return NamedPin{gates.emplace_back(std::move(next)).name};
    };
    if (gate.op != GateOp::Cover) {
        add(gate);
        return gates;
    }
    std::vector<NamedPin> terms;
    for (const std::string& cube : gate.cover.cubes) {
        std::vector<NamedPin> pins = pinsOfCube(gate, cube);
        terms.push_back(pins.size() == 1 ? pins[0] : add(gateOver(fresh(gate.name + "_and"), GateOp::And, pins)));
    }
    add(gateOver(gate.name, gate.cover.value ? GateOp::Or : GateOp::Nor, terms));
    return gates;
}

std::string benchStatement(const NamedGate& gate) {
    if (gate.pins.empty()) {
        return gate.name + (gate.op == GateOp::Const0 ? " = gnd\n" : " = vdd\n");
    }
    std::string text = gate.name + " = " + (gate.op == GateOp::Buf ? "BUFF" : upperCase(opName(gate.op)));
    const char* separator = "(";
    for (const NamedPin& pin : gate.pins) {
        text.append(std::exchange(separator, ", ")) += pin.name;
    }
    return text + ")\n";
}

std::string blifStatement(const NamedGate& gate, const FreshName& fresh) {
    const GateOp op = gate.op;
    if (op == GateOp::Xor || op == GateOp::Xnor) {
        return blifParity(gate, fresh);
    }
    const std::string cube(gate.pins.size(), op == GateOp::Or || op == GateOp::Nor || op == GateOp::Not ? '0' : '1');
    return blifTable(gate.pins, gate.name,
                     op == GateOp::Cover    ? gate.cover
                     : op == GateOp::Mux    ? Cover{{"11-", "0-1"}, true}
                     : op == GateOp::Const0 ? Cover()
                                            : Cover{{cube}, op != GateOp::Nand && op != GateOp::Or});
}

std::string verilogName(std::string_view name) {
    const bool isPlain = !name.empty() && !isDigit(name[0]) && name[0] != '$' &&
                         std::ranges::all_of(name, verilog::isNameCharacter) && !verilog::isKeyword(name);
    return isPlain ? std::string(name) : "\\" + std::string(name) + " ";
}

std::string verilogExpression(const NamedGate& gate, const Spelling& spelling) {
    const auto termsOf = [&](const std::vector<NamedPin>& pins) {
        std::vector<std::string> terms(pins.size());
        std::ranges::transform(pins, terms.begin(), [&](const NamedPin& pin) {
            return pin.name.empty() ? (pin.negated ? "1'b1" : "1'b0") : (pin.negated ? "~" : "") + spelling(pin.name);
        });
        return terms;
    };
    const GateOp op = gate.op;
    std::vector<std::string> terms = termsOf(op == GateOp::Cover ? std::vector<NamedPin>() : gate.pins);
    if (op == GateOp::Mux) {
        return terms[0] + " ? " + terms[1] + " : " + terms[2];
    }
    for (const std::string& cube : gate.cover.cubes) {
        terms.push_back(verilogChain('&', termsOf(pinsOfCube(gate, cube)), true));
    }
    const bool isOr = op == GateOp::Or || op == GateOp::Nor || op == GateOp::Const0 || op == GateOp::Cover;
    const bool negates = negatesOutput(op) || (op == GateOp::Cover && !gate.cover.value);
    const std::string text = verilogChain(op == GateOp::Xor || op == GateOp::Xnor ? '^'
                                          : isOr                                  ? '|'
                                                                                  : '&',
                                          terms, negates);
    return !negates ? text : text.starts_with('~') ? text.substr(1) : "~" + text;
}

} // namespace cutscope

#include "engine/difference/waveforms.h"

#include "engine/circuit/gate_function.h"
#include "engine/circuit/simulation.h"

#include <set>

namespace cutscope {

namespace {

constexpr std::array<std::pair<Side, std::string_view>, 2> sideNames{{{Side::Left, "left"}, {Side::Right, "right"}}};

// Both formats end a name at white space, and take only printable ASCII. Names that then collide get their ids.
std::vector<std::string> portableNames(const CircuitPair& pair, std::string_view forbidden) {
    std::vector<std::string> names(pair.netlist.endId());
    std::set<std::pair<Side, std::string>> used;
    for (SignalId signal = 1; signal < names.size(); ++signal) {
        std::string& name = names[signal] = pair.netlist.name(signal);
        std::ranges::replace_if(
            name, [&](char c) { return c <= ' ' || c > '~' || forbidden.find(c) != std::string_view::npos; }, '_');
        while (name.empty() || !used.emplace(pair.side(signal), name).second) {
            name += "_" + std::to_string(signal);
        }
    }
    return names;
}

std::string vcdCode(SignalId signal) {
    constexpr SignalId letters = 26;
    std::string code;
    for (; signal != 0; signal /= letters) {
        code += static_cast<char>('a' + signal % letters);
    }
    return code;
}

struct VerilogLogic {
    static std::string constant(bool value) { return value ? "1'b1" : "1'b0"; }
    static std::string negation(const std::string& a) { return a.starts_with('~') ? a.substr(1) : "~" + a; }
    static std::string conjunction(const std::string& a, const std::string& b) {
        return a == constant(true) ? b : "(" + a + " & " + b + ")";
    }
    static std::string parity(const std::string& a, const std::string& b) {
        return a == constant(true) ? negation(b) : "(" + a + " ^ " + b + ")";
    }
};

// Ports are vectors in the pair's order, under names that no escaped name can have, since none has a dollar sign.
std::string moduleText(const CircuitPair& pair, Side side, std::string_view name,
                       const std::vector<std::string>& names) {
    const auto wire = [&](SignalId signal) { return "\\" + names[signal] + " "; };
    std::string text = "module " + std::string(name) + "(input [" +
                       std::to_string(std::max<std::size_t>(pair.inputs.size(), 1) - 1) + ":0] in$, output [" +
                       std::to_string(pair.outputs.size() - 1) + ":0] out$);\n";
    for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
        text += pair.inputs[index].on(side) != 0
                    ? "  wire " + wire(pair.inputs[index].on(side)) + "= in$[" + std::to_string(index) + "];\n"
                    : "";
    }
    VerilogLogic logic;
    for (SignalId signal = pair.beginId(side); signal < pair.endId(side); ++signal) {
        const std::span<const Literal> fanins = pair.netlist.fanins(signal);
        const auto pin = [&](std::size_t index) {
            return (fanins[index].negated() ? "~" : "") + wire(fanins[index].variable());
        };
        text += pair.netlist.op(signal) != GateOp::Input
                    ? "  wire " + wire(signal) + "= " + gateFunction(pair.netlist, signal, logic, pin) + ";\n"
                    : "";
    }
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        text += "  assign out$[" + std::to_string(index) + "] = " + wire(pair.outputs[index].on(side)) + ";\n";
    }
    return text + "endmodule\n\n";
}

std::string stringLiteral(std::string_view name) {
    std::string text = "\"";
    for (const char character : name) {
        const auto code = static_cast<unsigned char>(character);
        const bool isPlain = code >= ' ' && code <= '~' && code != '"' && code != '\\';
        text += isPlain ? std::string{character}
                        : std::string{'\\', char('0' + code / 64), char('0' + code / 8 % 8), char('0' + code % 8)};
    }
    return text + '"';
}

} // namespace

std::string vcdText(const CircuitPair& pair, std::span<const Input> inputs) {
    // A reader takes brackets for a bit of a vector, and a dollar sign for a keyword.
    const std::vector<std::string> names = portableNames(pair, "$[]");
    std::string text = "$version Cutscope $end\n$timescale 1ns $end\n";
    for (const auto& [side, scope] : sideNames) {
        text += "$scope module " + std::string(scope) + " $end\n";
        for (SignalId signal = pair.beginId(side); signal < pair.endId(side); ++signal) {
            text += "$var wire 1 " + vcdCode(signal) + " " + names[signal] + " $end\n";
        }
        text += "$upscope $end\n";
    }
    text += "$enddefinitions $end\n";
    std::vector<bool> before;
    for (std::size_t time = 0; time < inputs.size(); ++time) {
        const std::vector<bool> values = replay(pair, inputs[time]);
        text += "#" + std::to_string(time) + (time == 0 ? "\n$dumpvars\n" : "\n");
        for (SignalId signal = 1; signal < values.size(); ++signal) {
            text += time == 0 || values[signal] != before[signal]
                        ? (values[signal] ? "1" : "0") + vcdCode(signal) + "\n"
                        : "";
        }
        text += time == 0 ? "$end\n" : "";
        before = values;
    }
    return text + "#" + std::to_string(inputs.size()) + "\n";
}

std::string testbenchText(const CircuitPair& pair, const Input& input) {
    const std::vector<std::string> names = portableNames(pair, "$`");
    std::string text = "// Two circuits, and an input on which Cutscope found them to differ.\n\n";
    for (const auto& [side, name] : sideNames) {
        text += moduleText(pair, side, std::string(name) + "_circuit", names);
    }
    text += "module testbench;\n  reg [" + std::to_string(std::max<std::size_t>(input.size(), 1) - 1) +
            ":0] in = 0;\n  wire [" + std::to_string(pair.outputs.size() - 1) +
            ":0] left_out, right_out;\n  left_circuit left(in, left_out);\n" +
            "  right_circuit right(in, right_out);\n  initial begin\n    #1;\n";
    for (std::size_t index = 0; index < input.size(); ++index) {
        const PortPair& port = pair.inputs[index];
        text += "    in[" + std::to_string(index) + "] = " + (input[index] ? "1" : "0") + "; // " +
                names[port.left != 0 ? port.left : port.right] + " \n";
    }
    text += "    #1;\n";
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        const std::string both = "left_out[" + std::to_string(index) + "], right_out[" + std::to_string(index) + "]";
        text.append("    if (^{").append(both).append("} !== 1'b0) $display(\"output %0s: left %b and right %b\", ");
        text.append(stringLiteral(pair.outputs[index].name)).append(", ").append(both).append(");\n");
    }
    return text +
           "    if (left_out !== right_out) $display(\"DIFFERENT\");\n    else $display(\"SAME\");\n  end\nendmodule\n";
}

} // namespace cutscope

#include "engine/difference/waveforms.h"

#include "engine/circuit/simulation.h"
#include "engine/difference/buses.h"
#include "engine/formats/writers/statements.h"

#include <algorithm>
#include <set>
#include <utility>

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

// One variable of a VCD file.
struct Waveform {
    std::vector<std::string> scope;
    std::string name;
    std::vector<SignalId> bits; // the least significant first
};

// An instance is a scope, and the bits of a bus are one vector.
std::vector<Waveform> waveformsOf(const CircuitPair& pair, Side side, const std::vector<std::string>& names) {
    std::vector<PortPair> bits;
    for (SignalId signal = pair.beginId(side); signal < pair.endId(side); ++signal) {
        bits.push_back({names[signal].ends_with(']') ? names[signal] : std::string(), signal});
    }
    std::vector<Waveform> waveforms;
    std::set<std::string> used;
    for (const PortBus& bus : groupBuses(bits)) {
        Waveform& waveform = waveforms.emplace_back();
        std::ranges::transform(bus.ports, std::back_inserter(waveform.bits),
                               [&](std::size_t port) { return bits[port].left; });
        const std::size_t range = bus.ports.size() > 1 ? bus.name.rfind('[') : std::string::npos;
        std::string name = bus.ports.size() > 1 ? bus.name.substr(0, range) : names[waveform.bits[0]];
        // A reader takes brackets for a bit of a vector.
        std::ranges::replace_if(
            name, [](char c) { return c == '[' || c == ']'; }, '_');
        while (!used.insert(name).second) {
            name += "_" + std::to_string(waveform.bits[0]);
        }
        for (std::size_t end = name.find_first_of("/.", 1); end < name.size() - 1; end = name.find_first_of("/.", 1)) {
            waveform.scope.push_back(name.substr(0, end));
            name.erase(0, end + 1);
        }
        waveform.name = name + (range == std::string::npos ? "" : " " + bus.name.substr(range));
    }
    std::ranges::stable_sort(waveforms, {}, &Waveform::scope);
    return waveforms;
}

std::string declarationsOf(std::span<const Waveform> waveforms) {
    std::string text;
    std::vector<std::string> open;
    const auto enter = [&](const std::vector<std::string>& scope) {
        for (const auto kept = std::ranges::mismatch(open, scope).in1 - open.begin(); std::ssize(open) > kept;
             open.pop_back()) {
            text += "$upscope $end\n";
        }
        while (open.size() < scope.size()) {
            text += "$scope module " + open.emplace_back(scope[open.size()]) + " $end\n";
        }
    };
    for (const Waveform& waveform : waveforms) {
        enter(waveform.scope);
        text += "$var wire " + std::to_string(waveform.bits.size()) + " " + vcdCode(waveform.bits[0]) + " " +
                waveform.name + " $end\n";
    }
    enter({});
    return text;
}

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
    for (SignalId signal = pair.beginId(side); signal < pair.endId(side); ++signal) {
        NamedGate gate = namedGate(pair.netlist, signal);
        for (std::size_t pin = 0; pin < gate.pins.size(); ++pin) {
            gate.pins[pin].name = wire(pair.netlist.fanins(signal)[pin].variable());
        }
        text += gate.op != GateOp::Input
                    ? "  wire " + wire(signal) + "= " + verilogExpression(gate, std::identity()) + ";\n"
                    : "";
    }
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        text += "  assign out$[" + std::to_string(index) + "] = " + wire(pair.outputs[index].on(side)) + ";\n";
    }
    return text + "endmodule\n\n";
}

std::string clockTask(const CircuitPair& pair, const std::vector<std::string>& names) {
    if (!pair.machine) {
        return {};
    }
    std::string text =
        "  integer cycle = 0;\n  task tick; begin\n    if (cycle >= " + std::to_string(pair.machine->resetCycles) +
        " && left_out !== right_out) $display(\"already in cycle %0d\", cycle);\n";
    for (const Register& each : pair.registers()) {
        text += "    in[" + std::to_string(each.port) +
                "] <= " + std::string(sideNames[indexOf(pair.side(each.next))].second) + ".\\" + names[each.next] +
                " ;\n";
    }
    return text + "    cycle = cycle + 1;\n    #1;\n  end endtask\n";
}

// After the first cycle, only the inputs that change, and the registers that have taken an x.
std::string assignmentsOf(const CircuitPair& pair, std::span<const Input> inputs, std::size_t cycle,
                          const std::vector<std::string>& names) {
    std::string text;
    const auto assign = [&](std::size_t index) {
        const PortPair& port = pair.inputs[index];
        text += "    in[" + std::to_string(index) + "] = " + (inputs[cycle][index] ? "1" : "0") + "; // " +
                names[port.left != 0 ? port.left : port.right] + " \n";
    };
    for (std::size_t index = 0; index < pair.ownInputs().size(); ++index) {
        if (cycle == 0 || inputs[cycle][index] != inputs[cycle - 1][index]) {
            assign(index);
        }
    }
    std::vector<bool> before;
    for (const Register& each : pair.registers()) {
        if (cycle > 0 && each.undefined != Literal() && before.empty()) {
            before = replay(pair, inputs[cycle - 1]);
        }
        if (cycle == 0 ||
            (each.undefined != Literal() && before[each.undefined.variable()] != each.undefined.negated())) {
            assign(each.port);
        }
    }
    return text;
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
    // A reader takes a dollar sign for a keyword.
    const std::vector<std::string> names = portableNames(pair, "$");
    std::string text = "$version Cutscope $end\n$timescale 1ns $end\n";
    std::vector<Waveform> all;
    for (const auto& [side, scope] : sideNames) {
        std::vector<Waveform> waveforms = waveformsOf(pair, side, names);
        text += "$scope module " + std::string(scope) + " $end\n" + declarationsOf(waveforms) + "$upscope $end\n";
        std::ranges::move(waveforms, std::back_inserter(all));
    }
    text += "$enddefinitions $end\n";
    std::vector<std::string> before(all.size());
    for (std::size_t time = 0; time < inputs.size(); ++time) {
        const std::vector<bool> values = replay(pair, inputs[time]);
        text += "#" + std::to_string(time) + (time == 0 ? "\n$dumpvars\n" : "\n");
        for (std::size_t index = 0; index < all.size(); ++index) {
            const std::vector<SignalId>& bits = all[index].bits;
            std::string value;
            std::for_each(bits.rbegin(), bits.rend(), [&](SignalId bit) { value += values[bit] ? '1' : '0'; });
            if (std::exchange(before[index], value) != value) {
                text += (bits.size() > 1 ? "b" + value + " " : value) + vcdCode(bits[0]) + "\n";
            }
        }
        text += time == 0 ? "$end\n" : "";
    }
    return text + "#" + std::to_string(inputs.size()) + "\n";
}

std::string testbenchText(const CircuitPair& pair, std::span<const Input> inputs) {
    const std::vector<std::string> names = portableNames(pair, "$`");
    std::string text = std::string("// Two circuits, and ") + (pair.machine ? "a run" : "an input") +
                       " on which Cutscope found them to differ.\n\n";
    for (const auto& [side, name] : sideNames) {
        text += moduleText(pair, side, std::string(name) + "_circuit", names);
    }
    text += "module testbench;\n  reg [" + std::to_string(std::max<std::size_t>(pair.inputs.size(), 1) - 1) +
            ":0] in = 0;\n  wire [" + std::to_string(pair.outputs.size() - 1) +
            ":0] left_out, right_out;\n  left_circuit left(in, left_out);\n" +
            "  right_circuit right(in, right_out);\n" + clockTask(pair, names) + "  initial begin\n    #1;\n";
    for (std::size_t cycle = 0; cycle < inputs.size(); ++cycle) {
        text += (cycle > 0 ? "    tick;\n" : "") + assignmentsOf(pair, inputs, cycle, names) + "    #1;\n";
    }
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        const std::string both = "left_out[" + std::to_string(index) + "], right_out[" + std::to_string(index) + "]";
        text.append("    if (^{").append(both).append("} !== 1'b0) $display(\"output %0s: left %b and right %b\", ");
        text.append(stringLiteral(pair.outputs[index].name)).append(", ").append(both).append(");\n");
    }
    return text + (pair.machine ? "    $display(\"in cycle %0d\", cycle);\n" : "") +
           "    if (left_out !== right_out) $display(\"DIFFERENT\");\n    else $display(\"SAME\");\n  end\nendmodule\n";
}

} // namespace cutscope

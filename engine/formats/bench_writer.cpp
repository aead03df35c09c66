#include "engine/formats/bench_writer.h"

#include <algorithm>
#include <cassert>

namespace cutscope {

namespace {
std::string benchKeyword(GateOp op) {
    if (op == GateOp::Const0 || op == GateOp::Const1) {
        return op == GateOp::Const0 ? "gnd" : "vdd";
    }
    std::string keyword(op == GateOp::Buf ? "buff" : opName(op));
    std::ranges::transform(keyword, keyword.begin(), [](char c) { return static_cast<char>(c - 'a' + 'A'); });
    return keyword;
}
} // namespace

std::string benchText(const Circuit& circuit) {
    const Netlist& netlist = circuit.netlist;
    std::string text;
    for (const Port& input : circuit.inputs) {
        text += "INPUT(" + input.name + ")\n";
    }
    for (const Port& output : circuit.outputs) {
        assert(output.name == netlist.name(output.signal));
        text += "OUTPUT(" + output.name + ")\n";
    }
    for (const Latch& latch : circuit.latches) {
        text.append(latch.name).append(" = DFF(").append(netlist.name(latch.next)).append(")\n");
    }
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        if (netlist.op(signal) == GateOp::Input) {
            continue;
        }
        assert(netlist.op(signal) != GateOp::Cover);
        text.append(netlist.name(signal)).append(" = ").append(benchKeyword(netlist.op(signal)));
        const char* separator = "(";
        for (const Literal fanin : netlist.fanins(signal)) {
            assert(!fanin.negated());
            text.append(separator).append(netlist.name(fanin.variable()));
            separator = ", ";
        }
        text += netlist.fanins(signal).empty() ? "\n" : ")\n";
    }
    return text;
}

} // namespace cutscope

#include "tests/engine/formats/reading.h"

#include "engine/circuit/simulation.h"

namespace cutscope {

Circuit parsed(std::string_view content, const std::string& source) {
    Budget budget;
    return parseCircuit(content, source, budget);
}

Strings outputColumns(const Circuit& circuit) {
    std::vector<Port> inputs = circuit.inputs;
    std::vector<Port> outputs = circuit.outputs;
    for (const Latch& latch : circuit.latches) {
        inputs.push_back({latch.name, latch.state});
        outputs.push_back({latch.name, latch.next});
    }
    const std::size_t rows = std::size_t{1} << inputs.size();
    std::vector<Word> values(circuit.netlist.endId());
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t i = 0; i < inputs.size(); ++i) {
            values[inputs[i].signal] |= (row >> i & 1) << row;
        }
    }
    simulate(circuit.netlist, values);
    Strings columns;
    for (const Port& output : outputs) {
        std::string& column = columns.emplace_back();
        for (std::size_t row = 0; row < rows; ++row) {
            column += (values[output.signal] >> row & 1) != 0 ? '1' : '0';
        }
    }
    return columns;
}

Strings gateLines(const Circuit& circuit) {
    const Netlist& netlist = circuit.netlist;
    Strings lines;
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        if (netlist.op(signal) != GateOp::Input) {
            std::string& line = lines.emplace_back(netlist.name(signal));
            line.append("=").append(opName(netlist.op(signal))).append("(");
            for (const Literal fanin : netlist.fanins(signal)) {
                line.append(line.ends_with('(') ? "" : ",").append(fanin.negated() ? "!" : "");
                line += netlist.name(fanin.variable());
            }
            line += ")";
        }
    }
    return lines;
}

testing::AssertionResult isRefused(std::string_view content, std::size_t line, std::string_view words) {
    try {
        parsed(content);
    } catch (const InputError& error) {
        const bool fits =
            error.file() == "file" && error.line() == line && error.cause().find(words) != std::string::npos;
        return testing::AssertionResult(fits) << error.what();
    }
    return testing::AssertionFailure() << "the file was read";
}

testing::AssertionResult someLineHolds(const Strings& lines, std::string_view words) {
    for (const std::string& line : lines) {
        if (line.find(words) != std::string::npos) {
            return testing::AssertionSuccess();
        }
    }
    return testing::AssertionFailure() << testing::PrintToString(lines);
}

} // namespace cutscope

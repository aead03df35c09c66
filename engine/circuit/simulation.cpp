#include "engine/circuit/simulation.h"

#include "engine/circuit/gate_function.h"

namespace cutscope {

void simulate(const Netlist& netlist, std::span<Word> values) {
    WordLogic logic;
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        if (netlist.op(signal) != GateOp::Input) {
            const std::span<const Literal> fanins = netlist.fanins(signal);
            values[signal] =
                gateFunction(netlist, signal, logic, [&](std::size_t pin) { return valueOf(values, fanins[pin]); });
        }
    }
}

std::vector<bool> replay(const CircuitPair& pair, const std::vector<bool>& input) {
    std::vector<Word> words(pair.netlist.endId(), 0);
    for (std::size_t i = 0; i < pair.inputs.size(); ++i) {
        words[pair.inputs[i].left] = words[pair.inputs[i].right] = input[i] ? 1 : 0;
    }
    words[0] = 0;
    simulate(pair.netlist, words);
    std::vector<bool> values(words.size());
    for (std::size_t signal = 0; signal < words.size(); ++signal) {
        values[signal] = (words[signal] & 1) != 0;
    }
    return values;
}

} // namespace cutscope

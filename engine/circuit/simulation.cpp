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

std::vector<Word> simulatePair(const CircuitPair& pair, const std::function<Word(std::size_t)>& wordOf) {
    std::vector<Word> words(pair.netlist.endId(), 0);
    for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
        words[pair.inputs[index].left] = words[pair.inputs[index].right] = wordOf(index);
    }
    words[0] = 0; // stands for the missing half of an input
    simulate(pair.netlist, words);
    return words;
}

std::vector<bool> replay(const CircuitPair& pair, const std::vector<bool>& input) {
    const std::vector<Word> words = simulatePair(pair, [&](std::size_t index) { return Word{input[index] ? 1U : 0U}; });
    std::vector<bool> values(words.size());
    for (std::size_t signal = 0; signal < words.size(); ++signal) {
        values[signal] = (words[signal] & 1) != 0;
    }
    return values;
}

} // namespace cutscope

#include "engine/difference/samples.h"

#include "engine/circuit/gate_function.h"
#include "engine/circuit/lowering.h"

#include <bit>
#include <unordered_map>

namespace cutscope {

namespace {
constexpr std::size_t sampleBits = 64;
} // namespace

Sample sampleOf(const CircuitPair& pair, std::span<const Input> inputs) {
    return simulatePair(pair, [&](std::size_t index) {
        Word word = 0;
        for (std::size_t bit = 0; bit < sampleBits; ++bit) {
            word |= inputs[bit % inputs.size()][index] ? Word{1} << bit : 0;
        }
        return word;
    });
}

Sample sampleAround(const CircuitPair& pair, const Input& centre, unsigned halvings, Random& random) {
    return simulatePair(pair, [&](std::size_t index) { return maskOf(centre[index]) ^ sparseWord(random, halvings); });
}

Input inputIn(const CircuitPair& pair, const Sample& sample, int bit) {
    Input input;
    for (const PortPair& port : pair.inputs) {
        input.push_back((sample[std::max(port.left, port.right)] >> bit & 1) != 0);
    }
    return input;
}

Word differences(const CircuitPair& pair, const Sample& sample) {
    Word bits = 0;
    for (const PortPair& output : pair.outputs) {
        bits |= sample[output.left] ^ sample[output.right];
    }
    return bits;
}

Sample withFlips(const CircuitPair& pair, Sample sample, std::span<const std::pair<SignalId, Word>> flips) {
    WordLogic logic;
    const SignalId end = pair.endId(pair.side(flips.back().first));
    for (SignalId signal = flips.front().first; signal < end; ++signal) {
        const std::span<const Literal> fanins = pair.netlist.fanins(signal);
        if (pair.netlist.op(signal) != GateOp::Input) {
            sample[signal] = gateFunction(pair.netlist, signal, logic,
                                          [&](std::size_t pin) { return valueOf(sample, fanins[pin]); });
        }
        if (!flips.empty() && flips.front().first == signal) {
            sample[signal] ^= flips.front().second;
            flips = flips.subspan(1);
        }
    }
    return sample;
}

std::vector<SignalId> gatesThatRepair(const CircuitPair& pair, std::span<const SignalId> gates, const Input& input,
                                      Budget& budget) {
    const Sample sample = sampleOf(pair, std::span(&input, 1));
    std::vector<SignalId> repairing;
    for (std::size_t first = 0; first < gates.size() && !budget.exhausted(); first += sampleBits) {
        std::vector<std::pair<SignalId, Word>> flips;
        for (const SignalId gate : gates.subspan(first, std::min(sampleBits, gates.size() - first))) {
            flips.emplace_back(gate, Word{1} << flips.size());
        }
        for (Word repaired = ~differences(pair, withFlips(pair, sample, flips)); repaired != 0;
             repaired &= repaired - 1) {
            repairing.push_back(gates[first + std::countr_zero(repaired)]);
        }
    }
    return repairing;
}

std::vector<bool> haveEquals(const CircuitPair& pair, std::span<const Sample> samples, std::span<const Word> masks) {
    std::vector<std::uint64_t> keys(pair.netlist.endId(), 1);
    std::unordered_map<std::uint64_t, unsigned> sides;
    for (SignalId signal = 1; signal < keys.size(); ++signal) {
        const Word phase = maskOf((samples[0][signal] & masks[0] & -masks[0]) != 0);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            keys[signal] = mixed(keys[signal], (samples[index][signal] ^ phase) & masks[index]);
        }
        sides[keys[signal]] |= pair.side(signal) == Side::Left ? 1 : 2;
    }
    std::vector<bool> matched(keys.size());
    for (SignalId signal = 1; signal < keys.size(); ++signal) {
        matched[signal] = sides[keys[signal]] == 3;
    }
    return matched;
}

std::vector<SignalId> gatesBelowDifference(const CircuitPair& pair, const Input& input) {
    std::vector<SignalId> roots;
    for (const std::size_t output : differingOutputs(pair, replay(pair, input))) {
        roots.insert(roots.end(), {pair.outputs[output].left, pair.outputs[output].right});
    }
    std::vector<SignalId> gates = coneOf(pair.netlist, roots);
    std::erase_if(gates, [&](SignalId signal) { return pair.netlist.op(signal) == GateOp::Input; });
    return gates;
}

} // namespace cutscope

#include "engine/sequential/likely_reset.h"

#include "engine/circuit/known_bits.h"

#include <algorithm>

namespace cutscope {

// Each input is tried at 0 and at 1 in two lanes of a simulation in three values, with all else unknown.
std::optional<LikelyReset> likelyReset(const CircuitPair& pair) {
    constexpr std::size_t inputsAtOnce = 32;
    constexpr std::size_t mostGatesSimulated = 30'000'000;
    constexpr int cycles = 3;
    std::vector<Register> registers = pair.machine ? pair.machine->registers : std::vector<Register>();
    for (const auto& [left, right, isInverse] : pair.latches) {
        const bool hasStart = left.reset != Reset::Unknown || right.reset != Reset::Unknown;
        registers.insert(registers.end(), left.next != 0 ? 1 : 0,
                         {0, left.state, left.next, Literal(hasStart ? 0 : left.state)});
    }
    if (std::ranges::none_of(registers, &Register::startsAnyhow) || (pair.machine && pair.machine->resetCycles > 0)) {
        return std::nullopt;
    }
    const std::size_t inputCount = pair.machine ? registers.front().port : pair.inputs.size() - pair.latches.size();
    std::optional<LikelyReset> best;
    std::size_t mostKnown = 0;
    for (std::size_t first = 0;
         first < inputCount && first / inputsAtOnce * cycles * pair.netlist.endId() < mostGatesSimulated;
         first += inputsAtOnce) {
        const std::size_t count = std::min(inputsAtOnce, inputCount - first);
        std::vector<KnownBits> values(pair.netlist.endId());
        for (std::size_t at = 0; at < count; ++at) {
            values[pair.inputs[first + at].left] =
                values[pair.inputs[first + at].right] = {Word{2} << 2 * at, Word{1} << 2 * at};
        }
        for (int cycle = 0; cycle < cycles; ++cycle) {
            simulate(pair.netlist, values);
            const std::vector<KnownBits> before = values;
            std::ranges::for_each(registers, [&](const Register& each) { values[each.state] = before[each.next]; });
        }
        for (std::size_t lane = 0; lane < 2 * count; ++lane) {
            // A reset gives a value that the other level of its input does not decide, as a data input's does.
            const auto known = static_cast<std::size_t>(std::ranges::count_if(registers, [&](const Register& each) {
                const Word isKnown = values[each.state].ones | values[each.state].zeros;
                return (isKnown >> lane & 1) != 0 && (isKnown >> (lane ^ 1) & 1) == 0;
            }));
            if (known > mostKnown) {
                mostKnown = known;
                best = {pair.inputs[first + lane / 2].name, lane % 2 != 0};
            }
        }
    }
    return best;
}

} // namespace cutscope

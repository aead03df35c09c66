#include "engine/relaxation/over_time/run_replay.h"

#include "engine/circuit/known_bits.h"

namespace cutscope {

namespace {

// Lane 0 has the run's own values, and lane 1 those that no x of the left circuit decides.
constexpr Word ownLane = 1;
constexpr Word certainLane = 2;

bool holdsIn(const std::vector<KnownBits>& values, Literal literal, Word lane) {
    return (valueOf(values, literal).ones & lane) != 0;
}

// Puts a cycle's inputs in place of the last one's. False if a register has not the value that it was given.
bool enterCycle(const CircuitPair& pair, const std::vector<bool>& input, bool isFirst, std::vector<KnownBits>& values) {
    const std::vector<KnownBits> before = values;
    for (std::size_t port = 0; port < input.size(); ++port) {
        values[pair.inputs[port].left] = values[pair.inputs[port].right] = KnownBitLogic::constant(input[port]);
    }
    values[0] = KnownBitLogic::constant(false);
    return std::ranges::all_of(pair.registers(), [&](const Register& each) {
        if (isFirst) {
            return holdsIn(values, each.start, ownLane) == input[each.port];
        }
        const bool isKnown = holdsIn(before, ~each.undefined, certainLane) &&
                             ((before[each.next].ones | before[each.next].zeros) & certainLane) != 0;
        if (!isKnown && pair.side(each.state) == Side::Left) {
            values[each.state].ones &= ownLane;
            values[each.state].zeros &= ownLane;
        }
        return holdsIn(before, each.undefined, ownLane) ||
               holdsIn(before, Literal(each.next), ownLane) == input[each.port];
    });
}

} // namespace

std::vector<std::size_t> outputsShownApart(const CircuitPair& pair, const Run& run) {
    const Machine& machine = pair.machine.value();
    std::vector<KnownBits> values(pair.netlist.endId());
    const auto holds = [&](Literal literal) { return holdsIn(values, literal, certainLane); };
    for (std::size_t cycle = 0; cycle < run.size(); ++cycle) {
        const bool follows = enterCycle(pair, run[cycle], cycle == 0, values);
        simulate(pair.netlist, values);
        if (!follows || !holds(machine.constraints) ||
            (cycle < machine.resetCycles && !std::ranges::all_of(machine.reset, holds))) {
            return {};
        }
    }
    std::vector<std::size_t> apart;
    for (std::size_t output = 0; output < pair.outputs.size() && run.size() > machine.resetCycles; ++output) {
        const Literal left(pair.outputs[output].left);
        const Literal right(pair.outputs[output].right);
        if ((holds(left) && holds(~right)) || (holds(~left) && holds(right))) {
            apart.push_back(output);
        }
    }
    return apart;
}

} // namespace cutscope

#pragma once

#include "engine/circuit/latch.h"
#include "engine/circuit/machine.h"
#include "engine/circuit/named_gate.h"

#include <array>
#include <optional>

namespace cutscope {

// Left is the papers' N′, right their N″.
enum class Side : std::uint8_t { Left, Right };

constexpr Side opposite(Side side) {
    return side == Side::Left ? Side::Right : Side::Left;
}

constexpr std::size_t indexOf(Side side) {
    return side == Side::Left ? 0 : 1;
}

inline constexpr std::array<Side, 2> bothSides{Side::Left, Side::Right};

// Two ports that correspond. One half of an input is 0 when only the other circuit has it.
struct PortPair {
    std::string name;
    SignalId left = 0;
    SignalId right = 0;

    SignalId on(Side side) const { return side == Side::Left ? left : right; }
};

// Two registers that correspond, with the pair's signal ids. A pin that no output reads is 0.
struct LatchPair {
    Latch left;
    Latch right;
    bool isInverse = false;
};

// Both circuits in one netlist, the left one's signals first, with latches cut into inputs and outputs.
// Each Input signal is in exactly one entry of `inputs`, and each gate reaches an output or a register.
struct CircuitPair {
    Netlist netlist;
    SignalId firstRight = 1;
    std::vector<PortPair> inputs;
    std::vector<PortPair> outputs;
    std::string leftSource;
    std::string rightSource;
    std::vector<std::string> notices;
    std::vector<LatchPair> latches = {};
    bool latchesNeedPairing = false; // some have a guessed partner, or none, which makes them free inputs
    // What must be so for a proof about the outputs to mean that a simulator would agree.
    std::vector<std::string> assumptions = {};
    // Why equal outputs would not prove the circuits equivalent, if they would not.
    std::string obstacle = {};
    // Why a difference at the marked outputs would not prove them different.
    std::string doubt = {};
    std::vector<bool> isDoubtful = {}; // by output; empty if none is
    // Signals that say where an output counts, each with its copy on the other side. A change that parts the two
    // would make the outputs mean something else.
    std::vector<PortPair> mirrors = {};
    std::array<std::shared_ptr<const Leftovers>, 2> leftovers = {}; // by side; null where no file was read

    // For a pair that is compared over time. Its registers are then not paired, and no output compares them.
    std::optional<Machine> machine = {};
    bool canRunOverTime = false; // its latches are cut, and could be compared over time instead
    // That pair, where the latches are paired by a guess, and so a difference proves nothing.
    std::shared_ptr<const CircuitPair> overTime = {};

    std::span<const Register> registers() const { return machine ? machine->registers : std::span<const Register>(); }
    // The inputs that are no register of the machine. They come first.
    std::span<const PortPair> ownInputs() const { return std::span(inputs).first(inputs.size() - registers().size()); }
    // Of what the last cut gives out: the outputs, and then the registers' next values.
    std::string endName(std::size_t end) const {
        return end < outputs.size() ? outputs[end].name
                                    : "next(" + inputs[registers()[end - outputs.size()].port].name + ")";
    }
    // The methods on one circuit hold it as a pair with no right side.
    bool isAlone() const { return firstRight == netlist.endId(); }
    const std::string& source(Side side) const { return side == Side::Left ? leftSource : rightSource; }
    Side side(SignalId signal) const { return signal < firstRight ? Side::Left : Side::Right; }
    SignalId beginId(Side side) const { return side == Side::Left ? 1 : firstRight; }
    SignalId endId(Side side) const { return side == Side::Left ? firstRight : netlist.endId(); }
};

} // namespace cutscope

#pragma once

#include "engine/circuit/circuit.h"
#include "engine/circuit/circuit_pair.h"
#include "engine/support/input_error.h"

#include <optional>

namespace cutscope {

enum class PortMatch { Name, Order };

// Ports do not pair, and the user may know how they should.
struct PairingError : InputError {
    using InputError::InputError;
};

// Names of a left and a right port.
using NamePairs = std::vector<std::pair<std::string, std::string>>;

// The user's own word on every port. An input that it leaves out is free, and an output that it leaves out is not
// checked.
struct PortTable {
    NamePairs inputs;
    NamePairs outputs;
    NamePairs latches;

    bool operator==(const PortTable&) const = default;
};

// Automatic is Cut where every register pairs by name and no start values conflict, and else Sequential.
enum class LatchMode { Automatic, Cut, Sequential };

// An input, or a bus of them, at a constant.
struct Tie {
    std::string name;
    bool value = false;

    bool operator==(const Tie&) const = default;
};

// "scan_enable=0". Throws std::invalid_argument, which names the flag.
Tie parseTie(const std::string& text, const std::string& flag);

inline std::string tieText(const Tie& tie) {
    return tie.name + (tie.value ? "=1" : "=0");
}

struct Pairing {
    PortMatch match = PortMatch::Name;
    std::optional<PortTable> table = {}; // in place of `match`
    // The outputs to check, by either side's name or a bus's, and `next(q)` for latch q. Empty for all.
    std::vector<std::string> outputs = {};
    std::vector<std::string> ignored = {}; // outputs or buses of either side
    std::vector<Tie> ties = {};
    LatchMode latches = LatchMode::Automatic;
    // It implies Sequential.
    std::optional<Tie> reset = {};
    std::size_t resetCycles = 3;

    bool operator==(const Pairing&) const = default;
};

inline std::string nextStateName(const std::string& latch) {
    return "next(" + latch + ")";
}

// `sum` for `sum[3]`.
inline std::string busName(const std::string& port) {
    return port.ends_with(']') ? port.substr(0, port.rfind('[')) : port;
}

// Pairs the ports and cuts the latches. Throws InputError, PairingError or TopModuleError, and never guesses in
// silence. Beside the circuits' own outputs, the pair has one for each thing that a simulator could tell apart and that
// is not plainly the same: next(q), clock(q), clear(q), preset(q), undefined(y), floating(y), and a black box's inputs.
// A pair that is compared over time has a machine in place of the outputs about latches.
CircuitPair pairCircuits(const Circuit& left, const Circuit& right, const Pairing& pairing);
inline CircuitPair pairCircuits(const Circuit& left, const Circuit& right, PortMatch match) {
    return pairCircuits(left, right, Pairing{match});
}

// One circuit with its own signal ids and its latches cut. Both halves of an output are the same signal.
CircuitPair aloneInPair(const Circuit& circuit);

// What the rules pair, as a start for the user's own table. It leaves out what they cannot.
PortTable proposedTable(const Circuit& left, const Circuit& right, PortMatch match);

// A rule that pairs every port as the table does, since a rule outlasts a change to the files; else the table.
// The rest of `earlier` stays.
Pairing simplestPairing(const Circuit& left, const Circuit& right, PortTable table, Pairing earlier = {});

} // namespace cutscope

#pragma once

#include "engine/circuit/circuit.h"
#include "engine/circuit/circuit_pair.h"
#include "engine/formats/input_error.h"

namespace cutscope {

enum class PortMatch { Name, Order };

// Ports do not pair by name, and pairing them by order may be what the user wants.
struct PairingError : InputError {
    using InputError::InputError;
};

// Pairs the ports and cuts the latches. Throws InputError or PairingError, and never guesses in silence.
CircuitPair pairCircuits(const Circuit& left, const Circuit& right, PortMatch match);

} // namespace cutscope

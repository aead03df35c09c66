#pragma once

#include "engine/circuit/circuit.h"
#include "engine/circuit/circuit_pair.h"

namespace cutscope {

// Both circuits of a pair as one machine on shared inputs. The pair's signals keep their ids, and its registers their
// order. After those come gates that compare the outputs, and any that state a guess about the registers.
struct Product {
    explicit Product(const CircuitPair& pair);

    // A gate that is 1 just where one of the clauses is false.
    SignalId addViolation(const Cnf& clauses);

    Circuit circuit;
    std::vector<Literal> starts;             // by latch, as in Register
    std::vector<std::optional<bool>> resets; // by input: its value during the reset
    std::size_t resetCycles = 0;
    std::vector<SignalId> differences; // by output
    SignalId bad = 0;                  // some output differs
};

} // namespace cutscope

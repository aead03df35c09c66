#pragma once

#include "engine/logic/truth_table.h"
#include "engine/sequential/classes.h"
#include "engine/sequential/product.h"
#include "engine/support/budget.h"

namespace cutscope {

// A register that simulation shows to be a function of a few of the other side's, as after a change of code.
struct RegisterTable {
    std::vector<SignalId> registers; // the function's arguments, and then that register
    TruthTable seen = 0;             // the rows that occurred
    // For each other row, with its number: a gate of the product that is 1 there.
    std::vector<std::pair<unsigned, SignalId>> rowGates = {};
};

// For the registers that `classes` equates with none of the other side. `states` has their words in some cycles, by
// latch. It adds the gates to the product.
std::vector<RegisterTable> proposeTables(const CircuitPair& pair, Product& product, const Classes& classes,
                                         const std::vector<std::vector<Word>>& states, Budget& budget);

} // namespace cutscope

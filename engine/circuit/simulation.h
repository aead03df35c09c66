#pragma once

#include "engine/circuit/circuit_pair.h"

#include <functional>

namespace cutscope {

// Sixty-four values at once, one a bit.
using Word = std::uint64_t;

inline Word valueOf(std::span<const Word> values, Literal literal) {
    return values[literal.variable()] ^ (literal.negated() ? ~Word{0} : 0);
}

inline Word valueOf(std::span<const Word> values, const Clause& clause) {
    Word satisfied = 0;
    for (const Literal literal : clause) {
        satisfied |= valueOf(values, literal);
    }
    return satisfied;
}

// Evaluates the gates as read. `values` has a word for each signal, and comes with the inputs' words set.
void simulate(const Netlist& netlist, std::span<Word> values);

// Every signal's word when both circuits get the same inputs. `wordOf` is asked once for each of the pair's, in order.
std::vector<Word> simulatePair(const CircuitPair& pair, const std::function<Word(std::size_t)>& wordOf);

// Every signal's value when both circuits get this input, given in the order of the pair's inputs.
std::vector<bool> replay(const CircuitPair& pair, const std::vector<bool>& input);

} // namespace cutscope

#pragma once

#include "engine/circuit/circuit.h"
#include "engine/circuit/simulation.h"
#include "engine/formats/read_circuit.h"
#include "engine/pqe/pqe.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

namespace cutscope {

// A value for each signal.
using SignalValues = std::vector<bool>;

inline PqeSolver solverOfSeed(unsigned seed) {
    return std::array{PqeSolver::Sat, PqeSolver::Start, PqeSolver::Dseq}[seed % 3];
}

inline Circuit circuitOfText(std::string_view text) {
    Budget budget;
    return parseCircuit(text, "test", budget);
}

inline bool holdsOn(const SignalValues& values, const Clause& clause) {
    return std::ranges::any_of(clause,
                               [&](Literal literal) { return values[literal.variable()] != literal.negated(); });
}

inline bool holdsOn(const SignalValues& values, const Cnf& clauses) {
    return std::ranges::all_of(clauses, [&](const Clause& clause) { return holdsOn(values, clause); });
}

// One entry for each input. The first latch is the lowest bit of `state`.
inline std::vector<SignalValues> everyInput(const Circuit& circuit, unsigned state = 0) {
    std::vector<SignalValues> all;
    for (unsigned input = 0; input < 1U << circuit.inputs.size(); ++input) {
        std::vector<Word> words(circuit.netlist.endId());
        for (std::size_t bit = 0; bit < circuit.inputs.size(); ++bit) {
            words[circuit.inputs[bit].signal] = input >> bit & 1;
        }
        for (std::size_t bit = 0; bit < circuit.latches.size(); ++bit) {
            words[circuit.latches[bit].state] = state >> bit & 1;
        }
        simulate(circuit.netlist, words);
        std::ranges::transform(words, std::back_inserter(all.emplace_back()),
                               [](Word word) { return (word & 1) != 0; });
    }
    return all;
}

// Random logic whose last inputs are latches, fed by its last outputs.
inline Circuit randomSequential(unsigned seed) {
    std::mt19937 random(seed);
    const int latches = 1 + static_cast<int>(random() % 5);
    Circuit circuit = randomLogic(random, {latches + static_cast<int>(random() % 3), 6 * latches, latches + 1});
    for (int latch = 0; latch < latches; ++latch) {
        const Reset reset = std::array{Reset::Zero, Reset::Zero, Reset::Zero, Reset::One, Reset::Unknown}[random() % 5];
        circuit.latches.push_back(
            {circuit.inputs.back().name, circuit.inputs.back().signal, circuit.outputs.back().signal, reset});
        circuit.inputs.pop_back();
        circuit.outputs.pop_back();
    }
    return circuit;
}

inline std::set<unsigned> resetStates(const Circuit& circuit) {
    std::set<unsigned> states;
    for (unsigned state = 0; state < 1U << circuit.latches.size(); ++state) {
        unsigned bit = 0;
        if (std::ranges::none_of(circuit.latches, [&](const Latch& latch) {
                return latch.reset == ((state >> bit++ & 1) != 0 ? Reset::Zero : Reset::One);
            })) {
            states.insert(state);
        }
    }
    return states;
}

inline std::set<unsigned> successors(const Circuit& circuit, const std::set<unsigned>& states) {
    std::set<unsigned> next;
    for (const unsigned state : states) {
        for (const SignalValues& values : everyInput(circuit, state)) {
            unsigned code = 0;
            for (std::size_t bit = 0; bit < circuit.latches.size(); ++bit) {
                code |= (values[circuit.latches[bit].next] ? 1U : 0U) << bit;
            }
            next.insert(code);
        }
    }
    return next;
}

// Breadth-first search: the fewest steps to each reachable state.
inline std::map<unsigned, std::size_t> distances(const Circuit& circuit) {
    std::map<unsigned, std::size_t> found;
    std::set<unsigned> front = resetStates(circuit);
    for (std::size_t steps = 0; !front.empty(); ++steps) {
        std::erase_if(front, [&](unsigned state) { return !found.try_emplace(state, steps).second; });
        front = successors(circuit, front);
    }
    return found;
}

} // namespace cutscope

#pragma once

#include "engine/circuit/patch.h"
#include "engine/circuit/patterns.h"
#include "engine/difference/counterexamples.h"
#include "engine/difference/repair/row.h"

namespace cutscope {

// The inputs on which changes are tried before any proof: counterexamples, their neighbours, and uniform ones.
class TrialInputs {
public:
    explicit TrialInputs(std::span<const Input> counterexamples);

    // It and a few neighbours take the place of uniform inputs.
    void add(const Input& counterexample);
    std::span<const Row> rows() const { return m_rows; }
    Input input(std::size_t place) const;
    // Counts the calls of add().
    std::size_t version() const { return m_version; }

private:
    void put(std::size_t place, const Input& centre, std::size_t oneFlipIn);

    std::vector<Row> m_rows; // by input
    Random m_random;
    std::size_t m_version = 0;
};

// What it does to the outputs if some gates give the opposite of their values.
struct FlipEffect {
    Row repaired; // the circuits differed, and agree
    Row spoiled;  // they agreed, and differ
};

// A pair's signals on the trial inputs. Both must outlive it.
class TrialPair {
public:
    TrialPair(const CircuitPair& pair, const TrialInputs& inputs);

    // Takes in the inputs that were added since.
    void refresh();
    // Only these count from now on. At first they are the outputs and the mirrors.
    void compareOnly(std::vector<PortPair> compared);

    const CircuitPair& pair() const { return m_pair; }
    const Row& row(SignalId signal) const { return m_rows[signal]; }
    Row value(Literal literal) const { return literal.negated() ? ~row(literal.variable()) : row(literal.variable()); }
    Row value(const LooseGate& gate) const;
    const Row& failing() const { return m_failing; }
    // Up to so many of the inputs on which the circuits differ, evenly spread, with the latest among them.
    std::vector<Input> counterexamples(std::size_t count) const;

    // The gates are sorted, and of one side.
    FlipEffect flip(std::span<const SignalId> gates);
    // What the gate must give for the circuits to agree throughout. Nothing if no values there would do.
    std::optional<Need> needOf(SignalId gate);
    // Whether that side has a signal with this row, or its negation.
    bool hasEqual(const Row& value, Side side) const;
    // By signal: whether the other circuit has one.
    std::vector<bool> matched() const;

private:
    void findFailing();

    const CircuitPair& m_pair;
    const TrialInputs& m_inputs;
    std::optional<std::size_t> m_version;
    std::vector<Row> m_rows;
    mutable std::array<std::vector<std::uint64_t>, 2> m_keys; // by side, sorted; empty until they are asked for
    std::vector<PortPair> m_compared;
    std::vector<bool> m_fails; // by entry of m_compared
    Row m_failing;
    std::vector<Row> m_flippedRows;
    std::vector<std::uint32_t> m_flippedAt; // by signal: 1 + its place in m_flippedRows, or 0
};

} // namespace cutscope

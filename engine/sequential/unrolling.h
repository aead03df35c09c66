#pragma once

#include "engine/circuit/aig_encoder.h"
#include "engine/circuit/circuit.h"
#include "engine/sequential/product.h"

namespace cutscope {

// A run of a sequential circuit: its first state, and the inputs of each step.
struct Trace {
    std::vector<bool> start;
    std::vector<std::vector<bool>> inputs;
};

// Every signal's value in each time frame of the trace, on the gates as read. There is one frame after the last step,
// in which the inputs are 0.
std::vector<std::vector<bool>> replay(const Circuit& circuit, const Trace& trace);

// The first so many steps, less those that break a constraint, which change nothing in a stepped circuit.
Trace withoutIdleSteps(const Circuit& circuit, const Trace& trace, std::size_t steps);

// A circuit's time frames in one graph, built as they are asked for.
class Unrolling {
public:
    enum class Start { Reset, AnyState };

    // With `stutters`, each frame has one more input, which holds the state.
    Unrolling(const Circuit& circuit, std::size_t mostFrames, Start start = Start::Reset, bool stutters = false);

    // From the start, the first frames are those of the product's reset. In all others, what reads a signal reads the
    // earlier one that `equals` gives for it, which is the same circuit wherever those equalities hold.
    Unrolling(const Product& product, std::size_t mostFrames, Start start, std::vector<Literal> equals = {});

    Aig& graph() { return m_graph; }
    // An input, latch or gate of the circuit in a frame, which counts from 0.
    Edge at(std::size_t frame, Literal signal);
    // What a signal is by its own gate or latch, where it is replaced for its readers.
    Edge own(std::size_t frame, SignalId signal);
    Edge clauseAt(std::size_t frame, const Clause& clause);
    Trace traceOf(const std::vector<std::optional<bool>>& inputs, std::size_t steps) const;

private:
    std::size_t inputIndex(std::size_t frame, std::size_t input) const {
        return m_circuit.latches.size() + frame * (m_circuit.inputs.size() + 1) + input;
    }
    Edge startOf(std::size_t latch, const std::vector<Edge>& edges) const;
    void addFrame();

    const Circuit& m_circuit;
    Start m_start;
    bool m_stutters;
    Aig m_graph;
    const Product* m_product = nullptr;
    std::vector<Literal> m_equals;
    std::vector<std::vector<Edge>> m_frames; // by frame, then by signal
    std::vector<std::vector<Edge>> m_own;    // the same, where there are equalities
};

// Bounded model checking, from the reset states.
class BoundedChecker {
public:
    BoundedChecker(const Circuit& circuit, std::size_t mostSteps)
        : m_frames(circuit, mostSteps + 1), m_encoder(m_frames.graph(), SatWorkload::FewHardCalls) {}

    // A trace after exactly so many steps of which one of the clauses is false. It has the inputs of that frame too.
    std::pair<SatVerdict, Trace> breakAny(std::span<const Clause> clauses, std::size_t steps, Budget& budget,
                                          int conflictLimit = SatSolver::noConflictLimit);

private:
    Unrolling m_frames;
    AigEncoder m_encoder;
};

} // namespace cutscope

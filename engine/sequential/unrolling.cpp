#include "engine/sequential/unrolling.h"

#include "engine/circuit/lowering.h"
#include "engine/circuit/simulation.h"
#include "engine/logic/clause.h"

#include <algorithm>

namespace cutscope {

std::vector<std::vector<bool>> replay(const Circuit& circuit, const Trace& trace) {
    std::vector<std::vector<bool>> frames;
    std::vector<Word> values(circuit.netlist.endId());
    for (std::size_t frame = 0; frame <= trace.inputs.size(); ++frame) {
        for (std::size_t latch = 0; latch < circuit.latches.size(); ++latch) {
            values[circuit.latches[latch].state] =
                (frame == 0 ? trace.start[latch] : frames.back()[circuit.latches[latch].next]) ? 1 : 0;
        }
        for (std::size_t input = 0; input < circuit.inputs.size(); ++input) {
            values[circuit.inputs[input].signal] = frame < trace.inputs.size() && trace.inputs[frame][input] ? 1 : 0;
        }
        simulate(circuit.netlist, values);
        std::vector<bool>& bits = frames.emplace_back();
        for (const Word word : values) {
            bits.push_back((word & 1) != 0);
        }
    }
    return frames;
}

Trace withoutIdleSteps(const Circuit& circuit, const Trace& trace, std::size_t steps) {
    const std::vector<std::vector<bool>> frames = replay(circuit, trace);
    Trace kept{trace.start, {}};
    for (std::size_t step = 0; step < steps; ++step) {
        if (std::ranges::all_of(circuit.constraints,
                                [&](Literal each) { return frames[step][each.variable()] != each.negated(); })) {
            kept.inputs.push_back(trace.inputs[step]);
        }
    }
    return kept;
}

Unrolling::Unrolling(const Circuit& circuit, std::size_t mostFrames, Start start, bool stutters)
    : m_circuit(circuit), m_start(start), m_stutters(stutters), m_graph(inputIndex(mostFrames, 0)) {}

Unrolling::Unrolling(const Product& product, std::size_t mostFrames, Start start, std::vector<Literal> equals)
    : m_circuit(product.circuit), m_start(start), m_stutters(false), m_graph(inputIndex(mostFrames, 0)),
      m_product(&product), m_equals(std::move(equals)) {}

Edge Unrolling::startOf(std::size_t latch, const std::vector<Edge>& edges) const {
    const Reset reset = m_circuit.latches[latch].reset;
    if (m_start == Start::Reset && m_product != nullptr) {
        return edges[m_product->starts[latch].variable()] ^ m_product->starts[latch].negated();
    }
    return m_start == Start::AnyState || reset == Reset::Unknown ? Aig::input(latch)
                                                                 : Aig::constant(reset == Reset::One);
}

void Unrolling::addFrame() {
    const std::size_t frame = m_frames.size();
    const Netlist& netlist = m_circuit.netlist;
    std::vector<Edge> edges(netlist.endId());
    for (std::size_t index = 0; index < m_circuit.latches.size(); ++index) {
        const Latch& latch = m_circuit.latches[index];
        if (frame == 0) {
            edges[latch.state] = Aig::input(index);
        } else {
            const Edge holds =
                m_stutters ? Aig::input(inputIndex(frame - 1, m_circuit.inputs.size())) : Aig::constant(false);
            edges[latch.state] = m_graph.choice({holds, m_frames.back()[latch.state], m_frames.back()[latch.next]});
        }
    }
    for (std::size_t index = 0; frame == 0 && index < m_circuit.latches.size(); ++index) {
        edges[m_circuit.latches[index].state] = startOf(index, edges);
    }
    const bool isInReset = m_product != nullptr && m_start == Start::Reset && frame < m_product->resetCycles;
    for (std::size_t index = 0; index < m_circuit.inputs.size(); ++index) {
        const std::optional<bool> held = isInReset ? m_product->resets[index] : std::nullopt;
        edges[m_circuit.inputs[index].signal] = held ? Aig::constant(*held) : Aig::input(inputIndex(frame, index));
    }
    std::vector<Edge>& own = m_own.emplace_back(isInReset ? 0 : m_equals.size());
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        const bool isGate = netlist.op(signal) != GateOp::Input;
        edges[signal] = isGate ? lowerGate(netlist, signal, edges, m_graph) : edges[signal];
        if (signal < own.size()) {
            const Edge equal = edges[m_equals[signal].variable()] ^ m_equals[signal].negated();
            // A latch that may start in any state starts in that one.
            own[signal] = !isGate && frame == 0 && m_start == Start::AnyState ? equal : edges[signal];
            edges[signal] = equal;
        }
    }
    m_frames.push_back(std::move(edges));
}

Edge Unrolling::at(std::size_t frame, Literal signal) {
    while (m_frames.size() <= frame) {
        addFrame();
    }
    return m_frames[frame][signal.variable()] ^ signal.negated();
}

Edge Unrolling::own(std::size_t frame, SignalId signal) {
    const Edge read = at(frame, Literal(signal));
    return signal < m_own[frame].size() ? m_own[frame][signal] : read;
}

Edge Unrolling::clauseAt(std::size_t frame, const Clause& clause) {
    Edge holds = Aig::constant(false);
    for (const Literal literal : clause) {
        holds = m_graph.disjunction(holds, at(frame, literal));
    }
    return holds;
}

Trace Unrolling::traceOf(const std::vector<std::optional<bool>>& inputs, std::size_t steps) const {
    Trace trace;
    for (const Latch& latch : m_circuit.latches) {
        trace.start.push_back(latch.reset == Reset::Unknown ? inputs[trace.start.size()].value_or(false)
                                                            : latch.reset == Reset::One);
    }
    for (std::size_t frame = 0; frame < steps; ++frame) {
        std::vector<bool>& step = trace.inputs.emplace_back();
        while (step.size() < m_circuit.inputs.size()) {
            step.push_back(inputs[inputIndex(frame, step.size())].value_or(false));
        }
    }
    return trace;
}

std::pair<SatVerdict, Trace> BoundedChecker::breakAny(std::span<const Clause> clauses, std::size_t steps,
                                                      Budget& budget, int conflictLimit) {
    Edge all = Aig::constant(true);
    for (const Clause& clause : clauses) {
        all = m_frames.graph().conjunction(all, m_frames.clauseAt(steps, clause));
    }
    const SatResult answer = m_encoder.solver().solve(std::array{m_encoder.encode(~all)}, budget, conflictLimit);
    return {answer.verdict, answer.satisfiable() ? m_frames.traceOf(m_encoder.inputsOf(answer), steps + 1) : Trace()};
}

} // namespace cutscope

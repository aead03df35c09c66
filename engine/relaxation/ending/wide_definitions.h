#pragma once

#include "engine/relaxation/check_result.h"
#include "engine/relaxation/ending/derived_definition.h"

#include <deque>
#include <functional>

namespace cutscope {

// Gives each gate of one side that lacks a definition one of any width, from the last gate to the first, so that each
// signal's last cut is final when its turn comes. A support costs the cuts for which its signals, and those that
// define them in turn, must stay longer. The cheapest that passes Padoa's test goes to a PQE solver. If that fails, or
// the gate's own fan-ins are cheaper to keep, its gate is its definition.
class WideDefinitions {
public:
    // The relations must outlive this. With `mayWiden` false, only a support that is on the cuts anyway will do.
    WideDefinitions(const CircuitPair& pair, Side side, std::span<const Relation> known, const Cuts& cuts,
                    bool mayWiden);

    // The signals on all cuts together, if each of those gates were defined by its own fan-ins. It spends this object.
    std::uint64_t widthByOwnGates();
    // Calls `progress` after each gate, and ends early with the budget.
    void defineAll(Budget& budget, const std::function<void()>& progress);

    bool lacksAny() const { return !m_lacking.empty(); }
    // The later signal first.
    const std::deque<Relation>& relations() const { return m_relations; }
    std::vector<SolverRun> takeRuns() { return std::move(m_runs); }

private:
    void keep(std::span<const Literal> signals, CutIndex last);
    std::uint64_t costOfKeeping(SignalId signal, CutIndex last, int depth) const;
    std::uint64_t costOfKeeping(std::span<const Literal> signals, CutIndex last, int depth = 0) const;
    void addReaders(PadoaWindow& window, std::size_t most) const;
    std::optional<std::vector<SignalId>> cheapestSupport(PadoaWindow& window, std::uint64_t mostCost,
                                                         Budget& budget) const;
    std::optional<Relation> defineByPqe(SignalId gate, std::uint64_t mostCost, Budget& budget);

    DefinedCircuit m_circuit;
    std::vector<CutSpan> m_spans;
    bool m_mayWiden;
    std::vector<SignalId> m_lacking; // the last first
    std::vector<std::uint32_t> m_readerStarts;
    std::vector<SignalId> m_readers;
    std::deque<Relation> m_relations;
    std::vector<SolverRun> m_runs;
};

} // namespace cutscope

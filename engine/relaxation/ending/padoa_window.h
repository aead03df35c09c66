#pragma once

#include "engine/logic/sat_solver.h"
#include "engine/relaxation/ending/defined_circuit.h"

namespace cutscope {

// Padoa's test within a window: a gate is a function of some signals if no two copies of the window agree on those and
// differ on the gate. The window's border is free, so what holds in it holds in the pair.
class PadoaWindow {
public:
    PadoaWindow(const DefinedCircuit& circuit, SignalId gate);

    // Gives the window a signal's clauses, and its operands as new signals on the border.
    void open(SignalId signal);
    // Puts a signal on the border, unless the window has it.
    void add(SignalId signal);
    bool has(SignalId signal) const { return m_entries.contains(signal); }
    bool isOpen(SignalId signal) const { return has(signal) && m_entries.at(signal).isOpen; }
    // In the order in which they came, the gate first.
    const std::vector<SignalId>& signals() const { return m_signals; }
    std::size_t openCount() const { return m_switches.size(); }
    // Opens the border breadth first, until so many signals are open. False if nothing was left to open.
    bool deepen(std::size_t count);

    // Of these signals, in their order, those on which the proof rests. Nothing if they are not shown to be enough.
    std::optional<std::vector<SignalId>> sufficientAmong(std::span<const SignalId> support, Budget& budget);
    // The open signals whose clauses that proof needs. This is the window's last question.
    std::vector<SignalId> premisesFor(std::span<const SignalId> support, Budget& budget);

private:
    struct Entry {
        Variable first = 0; // then its twin in the other copy, and the switch that makes them agree
        bool isOpen = false;
        bool canAgree = false;
    };

    Literal agreementOn(SignalId signal);

    const DefinedCircuit& m_circuit;
    SatSolver m_solver{SatWorkload::ManyEasyCalls};
    std::unordered_map<SignalId, Entry> m_entries;
    std::vector<SignalId> m_signals;
    std::size_t m_deepened = 1;
    std::vector<Literal> m_switches; // that turn on the clauses of m_opened
    std::vector<SignalId> m_opened;
};

} // namespace cutscope

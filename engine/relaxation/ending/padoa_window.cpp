#include "engine/relaxation/ending/padoa_window.h"

#include "engine/circuit/gate_clauses.h"

#include <utility>

namespace cutscope {

namespace {
constexpr int conflictsOfAPadoaTest = 2000;
} // namespace

PadoaWindow::PadoaWindow(const DefinedCircuit& circuit, SignalId gate) : m_circuit(circuit) {
    add(gate);
    m_solver.add({Literal(m_entries[gate].first)});
    m_solver.add({~Literal(m_entries[gate].first + 1)});
    const Netlist& netlist = circuit.pair().netlist;
    if (netlist.op(gate) == GateOp::Input) {
        open(gate);
        return;
    }
    m_entries[gate].isOpen = true;
    std::ranges::for_each(netlist.fanins(gate), [this](Literal fanin) { add(fanin.variable()); });
    for (const Variable copy : {0, 1}) {
        std::vector<Literal> pins;
        for (const Literal fanin : netlist.fanins(gate)) {
            pins.emplace_back(m_entries[fanin.variable()].first + copy, fanin.negated());
        }
        const Literal output(m_entries[gate].first + copy);
        m_solver.addAll(gateClauses(netlist, gate, output, pins, [this] { return m_solver.newVariable(); }));
    }
}

void PadoaWindow::add(SignalId signal) {
    if (signal != 0 && m_entries.try_emplace(signal, Entry{m_solver.endVariable()}).second) {
        m_solver.reserveVariables(m_solver.endVariable() + 3);
        m_signals.push_back(signal);
    }
}

void PadoaWindow::open(SignalId signal) {
    add(signal);
    if (!m_circuit.hasClauses(signal) || std::exchange(m_entries[signal].isOpen, true)) {
        return;
    }
    std::ranges::for_each(m_circuit.operandsOf(signal), [this](Literal operand) { add(operand.variable()); });
    m_opened.push_back(signal);
    m_switches.emplace_back(m_solver.newVariable());
    Clause copied;
    for (const Clause& clause : m_circuit.clausesOf(signal)) {
        for (const Variable copy : {0, 1}) {
            copied.assign(1, ~m_switches.back());
            for (const Literal literal : clause) {
                copied.emplace_back(m_entries[literal.variable()].first + copy, literal.negated());
            }
            m_solver.add(copied);
        }
    }
}

bool PadoaWindow::deepen(std::size_t count) {
    const std::size_t before = openCount();
    while (openCount() < count && m_deepened < m_signals.size()) {
        open(m_signals[m_deepened++]);
    }
    return openCount() > before;
}

Literal PadoaWindow::agreementOn(SignalId signal) {
    Entry& entry = m_entries.at(signal);
    const Literal agrees(entry.first + 2);
    if (!std::exchange(entry.canAgree, true)) {
        m_solver.add({~agrees, Literal(entry.first), ~Literal(entry.first + 1)});
        m_solver.add({~agrees, ~Literal(entry.first), Literal(entry.first + 1)});
    }
    return agrees;
}

std::optional<std::vector<SignalId>> PadoaWindow::sufficientAmong(std::span<const SignalId> support, Budget& budget) {
    std::vector<Literal> assumptions = m_switches;
    std::ranges::transform(support, std::back_inserter(assumptions),
                           [this](SignalId each) { return agreementOn(each); });
    const SatResult answer = m_solver.solve(assumptions, budget, conflictsOfAPadoaTest);
    if (!answer.unsatisfiable()) {
        return std::nullopt;
    }
    std::vector<SignalId> used;
    std::ranges::copy_if(support, std::back_inserter(used),
                         [&](SignalId each) { return std::ranges::count(answer.core, agreementOn(each)) > 0; });
    return used;
}

std::vector<SignalId> PadoaWindow::premisesFor(std::span<const SignalId> support, Budget& budget) {
    for (const SignalId signal : support) {
        m_solver.add({agreementOn(signal)});
    }
    const SatResult answer = m_solver.solve(m_switches, budget, conflictsOfAPadoaTest);
    const std::vector<Literal> needed =
        m_solver.minimizeCore(answer.unsatisfiable() ? answer.core : m_switches, budget, conflictsOfAPadoaTest);
    std::vector<SignalId> premises;
    premises.reserve(needed.size());
    for (const Literal on : needed) {
        premises.push_back(m_opened[std::ranges::lower_bound(m_switches, on) - m_switches.begin()]);
    }
    std::ranges::sort(premises);
    return premises;
}

} // namespace cutscope

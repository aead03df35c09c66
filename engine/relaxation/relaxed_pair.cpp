#include "engine/relaxation/relaxed_pair.h"

#include "engine/circuit/gate_clauses.h"
#include "engine/logic/truth_table.h"

namespace cutscope {

RelaxedPair::RelaxedPair(const CircuitPair& pair, SatWorkload workload)
    : m_pair(pair), m_solver(workload), m_encoded(pair.netlist.endId(), false) {
    m_solver.reserveVariables(pair.netlist.endId());
    m_equalInputs = Literal(m_solver.newVariable());
    for (const PortPair& input : pair.inputs) {
        if (input.left != 0 && input.right != 0) {
            m_solver.add({~m_equalInputs, Literal(input.left), ~Literal(input.right)});
            m_solver.add({~m_equalInputs, ~Literal(input.left), Literal(input.right)});
        }
    }
}

void RelaxedPair::encodeCone(SignalId signal) {
    const Netlist& netlist = m_pair.netlist;
    std::vector<SignalId> pending{signal};
    while (!pending.empty()) {
        const SignalId gate = pending.back();
        pending.pop_back();
        if (gate == 0 || gate >= netlist.endId() || m_encoded[gate] || netlist.op(gate) == GateOp::Input) {
            continue;
        }
        m_encoded[gate] = true;
        m_solver.addAll(
            gateClauses(netlist, gate, Literal(gate), netlist.fanins(gate), [this] { return m_solver.newVariable(); }));
        for (const Literal fanin : netlist.fanins(gate)) {
            pending.push_back(fanin.variable());
        }
    }
}

void RelaxedPair::encodeOutputs() {
    for (const PortPair& output : m_pair.outputs) {
        encodeCone(output.left);
        encodeCone(output.right);
    }
}

void RelaxedPair::add(const Cnf& clauses) {
    for (const Clause& clause : clauses) {
        for (const Literal literal : clause) {
            encodeCone(literal.variable());
        }
        m_solver.add(clause);
    }
}

void RelaxedPair::addLemmas(std::span<const Relation> relations) {
    const auto isEncoded = [this](SignalId signal) {
        return m_encoded[signal] || m_pair.netlist.op(signal) == GateOp::Input;
    };
    for (const Relation& relation : relations) {
        for (Clause& clause :
             std::ranges::all_of(relation.mentionedSignals(), isEncoded) ? relation.clauses() : Cnf()) {
            clause.push_back(~m_equalInputs);
            m_solver.add(clause);
        }
    }
}

Literal RelaxedPair::encodeDifference(const PortPair& ports) {
    encodeCone(ports.left);
    encodeCone(ports.right);
    const Literal differs(m_solver.newVariable());
    m_solver.addAll(definitionClauses(differs, variableTables[0] ^ variableTables[1],
                                      std::array{Literal(ports.left), Literal(ports.right)}));
    return differs;
}

SatResult RelaxedPair::solve(std::span<const Literal> literals, Inputs inputs, Budget& budget, int conflictLimit) {
    std::vector<Literal> assumptions{m_equalInputs ^ (inputs == Inputs::Independent)};
    for (const Literal literal : literals) {
        encodeCone(literal.variable());
        assumptions.push_back(literal);
    }
    return m_solver.solve(assumptions, budget, conflictLimit);
}

std::vector<bool> RelaxedPair::inputOf(const SatResult& model, Side side) const {
    std::vector<bool> input;
    for (const PortPair& port : m_pair.inputs) {
        input.push_back(model.holds(Literal(port.on(side) != 0 ? port.on(side) : port.on(opposite(side)))));
    }
    return input;
}

} // namespace cutscope

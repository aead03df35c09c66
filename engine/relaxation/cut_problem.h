#pragma once

#include "engine/pqe/problem.h"
#include "engine/relaxation/cuts.h"

#include <functional>
#include <unordered_map>

namespace cutscope {

// A PQE problem cut out of a pair, with variables of its own.
struct CutProblem {
    PqeProblem problem;
    std::vector<SignalId> signalOf{0}; // by variable; 0 for one inside a wide gate
    std::vector<SignalId> gateOf;      // by clause, from 0: the gate that it describes, or 0

    // Clauses over free variables, as sorted clauses over signals.
    Cnf inSignals(Cnf clauses) const;
};

class CutProblemBuilder {
public:
    CutProblemBuilder(const Netlist& netlist, std::function<bool(SignalId)> isFree)
        : m_netlist(netlist), m_isFree(std::move(isFree)) {}

    void addTarget(const Clause& clause) { add(translated(clause), true, 0); }
    void addKnown(const Clause& clause) { add(translated(clause), false, 0); }
    void addGate(SignalId gate);
    // Each gate of the netlist that is wanted.
    void addGates(const std::function<bool(SignalId)>& isWanted);
    const CutProblem& built() const { return m_built; }
    // From signals to the problem's variables.
    Clause translated(std::span<const Literal> literals);
    CutProblem take() { return std::move(m_built); }

private:
    Variable newVariable(SignalId signal);
    void add(Clause clause, bool isTarget, SignalId gate);

    const Netlist& m_netlist;
    std::function<bool(SignalId)> m_isFree;
    std::unordered_map<SignalId, Variable> m_variables;
    CutProblem m_built;
};

// H₀, the paper's EQ.
Cnf inputEqualities(const CircuitPair& pair);

// Take the previous cut's formula out of ∃W[previous ∧ known ∧ F], where F is the gates of the last `levels` levels
// up to the cut, and W all that is not on it. With every level this is line 11 of EC_LoR.
CutProblem terminationProblem(const CircuitPair& pair, const Cuts& cuts, CutIndex cut, CutIndex levels,
                              const Cnf& previous, const Cnf& known);

} // namespace cutscope

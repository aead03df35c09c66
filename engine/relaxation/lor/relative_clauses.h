#pragma once

#include "engine/relaxation/check.h"
#include "engine/relaxation/clause_formula.h"
#include "engine/relaxation/solver_run.h"

namespace cutscope {

// App. D of Equivalence Checking By Logic Relaxation: short clauses that tie each new gate of a cut to its relatives,
// from one tiny PQE problem a gate. A gate's relatives are the other side's gates and buffers on the cut whose inputs
// the previous formula relates to its own.
class RelativeClauses {
public:
    RelativeClauses(const CircuitPair& pair, const Cuts& cuts, PqeSolver solver);

    // The result gets each run, and its steps as the gate's effort.
    Cnf derive(CutIndex cut, Side side, const ClauseFormula& previous, Budget& budget, CheckResult& result) const;

private:
    struct Neighbourhood;

    Neighbourhood around(SignalId gate, const ClauseFormula& previous) const;
    void addRelativeGates(Neighbourhood& near) const;
    SolverRun project(const Neighbourhood& near, const std::vector<SignalId>& free, Budget& budget) const;
    SolverRun deriveFor(SignalId gate, const ClauseFormula& previous, Budget& budget) const;

    const CircuitPair& m_pair;
    const Cuts& m_cuts;
    PqeSolver m_solver;
    std::vector<std::vector<SignalId>> m_readers; // by signal
    std::vector<std::vector<SignalId>> m_gatesOn; // by cut
};

} // namespace cutscope

#pragma once

#include "engine/logic/sat_solver.h"
#include "engine/relaxation/relation.h"

namespace cutscope {

enum class Inputs { Independent, Equal };

// Both circuits' gates as read in one SAT solver, where each signal is its own variable, and the inputs are equal
// only when a call asks for it. Cones are encoded as they are needed.
class RelaxedPair {
public:
    explicit RelaxedPair(const CircuitPair& pair, SatWorkload workload = SatWorkload::FewHardCalls);

    SatSolver& solver() { return m_solver; }
    // True while the inputs are equal.
    Literal equalInputs() const { return m_equalInputs; }
    void encodeCone(SignalId signal);
    void encodeOutputs();
    // Adds clauses over signals, and their cones.
    void add(const Cnf& clauses);

    // Adds the relations that are about encoded signals only. They hold only where the inputs are equal.
    void addLemmas(std::span<const Relation> relations);
    // A literal that is true exactly when the two ports differ.
    Literal encodeDifference(const PortPair& ports);

    // The literals are over signals, whose cones it encodes, or over variables from solver().newVariable().
    SatResult solve(std::span<const Literal> literals, Inputs inputs, Budget& budget,
                    int conflictLimit = SatSolver::noConflictLimit);
    // What one circuit gets in a model, in the order of the pair's inputs. Where it lacks an input, the other's value.
    std::vector<bool> inputOf(const SatResult& model, Side side) const;

private:
    const CircuitPair& m_pair;
    SatSolver m_solver;
    Literal m_equalInputs;
    std::vector<bool> m_encoded;
};

} // namespace cutscope

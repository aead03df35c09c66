#pragma once

#include "engine/relaxation/check.h"
#include "engine/relaxation/cut_problem.h"

namespace cutscope {

struct BoundaryFormula {
    Cnf clauses;
    CutStatus status = CutStatus::Open;
    std::vector<Relation> definitions = {}; // relations that some of the clauses are known to make up
};

// The clauses of both, less those that another subsumes.
Cnf together(Cnf first, const Cnf& second);
// Throws PassAbandoned if the run is interrupted and the formula is huge.
void abandonIfLate(const Cnf& formula, Budget& budget);

// The step that the three strategies by PQE share. It notes its effort in the result, whose cuts it works on.
class Termination {
public:
    Termination(const CircuitPair& pair, const CheckOptions& options, Budget& whole, CheckResult& result)
        : m_pair(pair), m_options(options), m_budget(whole), m_result(result), m_cuts(result.cuts) {}

    // Adds to the known clauses of a cut until the previous formula is redundant under so many levels of gates.
    BoundaryFormula terminate(CutIndex cut, CutIndex levels, const BoundaryFormula& previous, const Cnf& known,
                              std::uint64_t mostSteps, Budget& budget);
    // A clause whose signals are all buffered on to the cut has no quantified variable.
    Cnf carriedOver(const BoundaryFormula& previous, CutIndex cut) const;
    // By Proposition 4.
    bool endsByItself(CutIndex cut, const Cnf& clauses) const;

private:
    void noteEffort(CutIndex cut, const CutProblem& piece, const PqeResult& result);

    const CircuitPair& m_pair;
    const CheckOptions& m_options;
    Budget& m_budget;
    CheckResult& m_result;
    std::shared_ptr<const Cuts> m_cuts;
};

} // namespace cutscope

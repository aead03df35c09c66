#pragma once

#include "engine/relaxation/lor/relative_clauses.h"
#include "engine/relaxation/lor/termination.h"

namespace cutscope {

// EC_LoR*: a cut's formula from the relatives of its gates, and a termination check that sees only a few levels.
class LocalFormulas {
public:
    LocalFormulas(const CircuitPair& pair, const CheckOptions& options, Termination& termination, CheckResult& result)
        : m_pair(pair), m_windowLevels(options.windowLevels), m_stepsPerCut(options.stepsPerCut),
          m_termination(termination), m_result(result), m_relatives(pair, *result.cuts, options.solver) {}

    BoundaryFormula formulaOf(CutIndex cut, const BoundaryFormula& previous, Cnf known, Budget& whole);

private:
    const CircuitPair& m_pair;
    CutIndex m_windowLevels;
    std::uint64_t m_stepsPerCut;
    Termination& m_termination;
    CheckResult& m_result;
    RelativeClauses m_relatives;
    Side m_definedSide = Side::Left; // the one whose relatives ended the last cut
};

} // namespace cutscope

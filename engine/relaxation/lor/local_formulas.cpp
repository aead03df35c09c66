#include "engine/relaxation/lor/local_formulas.h"

namespace cutscope {

// One side's relatives often make the cut exact, and then no termination check is needed.
BoundaryFormula LocalFormulas::formulaOf(CutIndex cut, const BoundaryFormula& previous, Cnf known, Budget& whole) {
    Budget budget = whole.share(m_stepsPerCut);
    const ClauseFormula indexed(m_pair, previous.clauses);
    for (const Side side : {m_definedSide, opposite(m_definedSide)}) {
        abandonIfLate(previous.clauses, whole);
        Cnf clauses = together(m_termination.carriedOver(previous, cut),
                               m_relatives.derive(cut, side, indexed, budget, m_result));
        if (m_termination.endsByItself(cut, clauses)) {
            m_definedSide = side;
            return {std::move(clauses), CutStatus::Exact};
        }
        abandonIfLate(previous.clauses, whole);
        known = together(std::move(known), clauses);
    }
    return m_termination.terminate(cut, m_windowLevels, previous, known,
                                   m_stepsPerCut - std::min(m_stepsPerCut, budget.stepsSpent()), whole);
}

} // namespace cutscope

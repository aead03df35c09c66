#include "engine/relaxation/lor/termination.h"

#include "engine/logic/clause.h"
#include "engine/relaxation/clause_formula.h"
#include "engine/relaxation/solver_run.h"
#include "engine/relaxation/tidy_solution.h"
#include "engine/sweep/miter.h"

namespace cutscope {

Cnf together(Cnf first, const Cnf& second) {
    first.insert(first.end(), second.begin(), second.end());
    return withoutSubsumed(std::move(first));
}

void abandonIfLate(const Cnf& formula, Budget& budget) {
    constexpr std::size_t signalsForAClause = 10; // in the time of a pass
    abandonIfLate(signalsForAClause * formula.size(), budget);
}

void Termination::noteEffort(CutIndex cut, const CutProblem& piece, const PqeResult& result) {
    constexpr std::size_t slowTargetsKept = 8;
    std::vector<TargetEffort> targets;
    for (const auto& [id, steps] : result.stepsByTarget) {
        targets.push_back({cut, piece.inSignals({piece.problem.clauses[id - 1]})[0], steps});
        for (const Literal literal : targets.back().clause) {
            m_result.effort[literal.variable()] += steps;
        }
    }
    std::ranges::stable_sort(targets, std::greater(), &TargetEffort::steps);
    std::ranges::move(std::span(targets).first(std::min(targets.size(), slowTargetsKept)),
                      std::back_inserter(m_result.slowTargets));
}

// Lines 7 to 13 of Fig. 5. The solver's run is the while loop: it adds clauses until the previous formula is
// redundant, which is the termination condition.
BoundaryFormula Termination::terminate(CutIndex cut, CutIndex levels, const BoundaryFormula& previous, const Cnf& known,
                                       std::uint64_t mostSteps, Budget& budget) {
    abandonIfLate(previous.clauses, m_budget);
    SolverRun run{cut, 0, terminationProblem(m_pair, *m_cuts, cut, levels, previous.clauses, known), m_options.solver};
    const CutProblem& piece = run.piece;
    const PqeResult result = run.solve(mostSteps, budget);
    abandonIfLate(previous.clauses, m_budget);
    noteEffort(cut, piece, result);
    // A cut that used its budget up still gets its clauses tidied, or the next would drown in them.
    Budget tidying = m_budget.share(m_options.stepsPerCut / 100);
    const Cnf added = piece.inSignals(tidiedSolution(piece.problem, result.solution, tidying));
    run.clauses = added;
    m_result.keep(std::move(run));
    BoundaryFormula formula{together(together(carriedOver(previous, cut), known), added), CutStatus::Sound};
    // Proposition 5 needs every gate below the cut, and an exact formula before.
    const bool inductive = result.outcome == PqeOutcome::Solved && levels >= cut && previous.status == CutStatus::Exact;
    if (inductive || endsByItself(cut, formula.clauses)) {
        formula.status = CutStatus::Exact;
    } else if (result.outcome != PqeOutcome::Solved) {
        formula.status = CutStatus::Open;
    }
    return formula;
}

Cnf Termination::carriedOver(const BoundaryFormula& previous, CutIndex cut) const {
    Cnf carried;
    std::ranges::copy_if(previous.clauses, std::back_inserter(carried), [&](const Clause& clause) {
        return std::ranges::all_of(clause, [&](Literal in) { return m_cuts->spans[in.variable()].contains(cut); });
    });
    return carried;
}

bool Termination::endsByItself(CutIndex cut, const Cnf& clauses) const {
    return !m_budget.exhausted() && ClauseFormula(m_pair, clauses).definesOneSideOf(m_cuts->signalsOn(cut));
}

} // namespace cutscope

#pragma once

#include "engine/logic/sat_solver.h"
#include "engine/pqe/pqe.h"

namespace cutscope {

// A sorted clause with its number in the trace, in the formula or not.
struct NumberedClause {
    ClauseId id = 0;
    Clause literals;

    bool has(Literal literal) const;
};

// What the three solvers share: the budget, the trace, the numbering of clauses, and the solution so far.
class PqeRun {
public:
    PqeRun(const PqeProblem& problem, const PqeOptions& options, Budget& budget, const TraceSink& trace);

    const PqeProblem& problem() const { return m_problem; }
    bool isQuantified(Literal literal) const { return m_problem.quantified[literal.variable()]; }
    // The problem's clauses, sorted, without those that are always true.
    const std::vector<NumberedClause>& clauses() const { return m_clauses; }
    Budget& budget() { return m_budget; }

    // Counts steps. False once the budget has ended or the question of `decide` is answered.
    bool goesOn(std::uint64_t steps = 1) { return m_budget.spend(steps) && !m_notRedundant; }

    bool isTraced() const { return static_cast<bool>(m_trace); }
    template <typename Event>
    void record(Event event) {
        if (m_trace) {
            m_trace(TraceEvent(std::move(event)));
        }
    }

    // Steps count towards this target from now on, if it is one of the problem's own.
    void chargeTo(ClauseId target);

    NumberedClause numbered(Clause literals);
    NumberedClause resolve(const NumberedClause& first, const NumberedClause& second, Variable pivot);
    // Records the addition, and keeps the clause if it joins H.
    void announce(const NumberedClause& clause, Part part, bool special = false);
    // The user's choice for the decision that comes now, if there is one. Call it once for each decision.
    std::optional<Literal> nextChosenDecision();

    // Puts the targets with no quantified variable into H, and returns the others.
    std::vector<ClauseId> passFreeTargetsOn();
    PqeResult finish(bool complete);

private:
    bool isNoise(const Clause& clause);

    const PqeProblem& m_problem;
    const PqeOptions& m_options;
    Budget& m_budget;
    const TraceSink& m_trace;
    std::vector<NumberedClause> m_clauses;
    ClauseId m_lastId;
    std::size_t m_decisions = 0;
    Cnf m_solution;
    std::map<ClauseId, std::uint64_t> m_stepsByTarget;
    ClauseId m_charged = 0;
    std::uint64_t m_chargedUpTo = 0;
    std::optional<SatSolver> m_rest; // F₂, for `decide`
    bool m_notRedundant = false;
};

} // namespace cutscope

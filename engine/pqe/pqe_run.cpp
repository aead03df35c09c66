#include "engine/pqe/pqe_run.h"

#include "engine/logic/clause.h"

#include <algorithm>
#include <utility>

namespace cutscope {

bool NumberedClause::has(Literal literal) const {
    return std::ranges::binary_search(literals, literal);
}

PqeRun::PqeRun(const PqeProblem& problem, const PqeOptions& options, Budget& budget, const TraceSink& trace)
    : m_problem(problem), m_options(options), m_budget(budget), m_trace(trace),
      m_lastId(static_cast<ClauseId>(problem.clauses.size())) {
    for (ClauseId id = 1; id <= m_lastId; ++id) {
        Clause literals = problem.clauses[id - 1];
        if (normalize(literals)) {
            m_clauses.push_back({id, std::move(literals)});
        }
    }
}

void PqeRun::chargeTo(ClauseId target) {
    const std::uint64_t steps = m_budget.stepsSpent() - std::exchange(m_chargedUpTo, m_budget.stepsSpent());
    if (m_charged != 0) {
        m_stepsByTarget[m_charged] += steps;
    }
    m_charged = target <= m_problem.clauses.size() ? target : m_charged;
}

NumberedClause PqeRun::numbered(Clause literals) {
    normalize(literals);
    return {++m_lastId, std::move(literals)};
}

NumberedClause PqeRun::resolve(const NumberedClause& first, const NumberedClause& second, Variable pivot) {
    NumberedClause resolvent{++m_lastId, {}};
    resolvent.literals.reserve(first.literals.size() + second.literals.size());
    std::ranges::set_union(first.literals, second.literals, std::back_inserter(resolvent.literals));
    std::erase_if(resolvent.literals, [pivot](Literal literal) { return literal.variable() == pivot; });
    m_budget.spend(1 + resolvent.literals.size() / 64);
    if (isTraced()) {
        record(Resolved{resolvent.id, first.id, second.id, pivot, resolvent.literals});
    }
    return resolvent;
}

bool PqeRun::isNoise(const Clause& clause) {
    if (!m_rest) {
        m_rest.emplace().addAll(m_problem.rest());
    }
    // A call that the budget ends proves nothing either way, and the run ends as incomplete.
    return !m_rest->solve(negationOf(clause), m_budget).satisfiable();
}

void PqeRun::announce(const NumberedClause& clause, Part part, bool special) {
    if (part == Part::Solution && m_notRedundant) {
        return;
    }
    record(ClauseAdded{clause.id, part, special});
    if (part == Part::Solution) {
        m_solution.push_back(clause.literals);
        m_notRedundant = m_options.decide && !isNoise(clause.literals);
    }
}

std::optional<Literal> PqeRun::nextChosenDecision() {
    const auto chosen = m_options.decisions.find(m_decisions++);
    const bool valid = chosen != m_options.decisions.end() && !chosen->second.isConstant() &&
                       chosen->second.variable() < m_problem.endVariable();
    return valid ? std::optional(chosen->second) : std::nullopt;
}

std::vector<ClauseId> PqeRun::passFreeTargetsOn() {
    std::vector<ClauseId> quantified;
    for (const NumberedClause& clause : m_clauses) {
        if (m_problem.takenOut[clause.id - 1] && m_problem.isFree(clause.literals)) {
            announce(clause, Part::Solution);
        } else if (m_problem.takenOut[clause.id - 1]) {
            quantified.push_back(clause.id);
        }
    }
    return quantified;
}

PqeResult PqeRun::finish(bool complete) {
    const bool solved = complete && !m_notRedundant && !(m_options.decide && m_budget.limitHit() != Limit::None);
    chargeTo(0);
    record(Finished{solved});
    const PqeOutcome unsolved = m_notRedundant ? PqeOutcome::NotRedundant : PqeOutcome::Incomplete;
    return {solved ? PqeOutcome::Solved : unsolved, std::move(m_solution), std::move(m_stepsByTarget)};
}

} // namespace cutscope

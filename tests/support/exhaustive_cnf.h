#pragma once

#include "engine/pqe/problem.h"

#include <bitset>

namespace cutscope {

// Formulas over the variables of a small problem as truth tables. It shares no reasoning with the engine.
class ExhaustiveCnf {
public:
    static constexpr Variable mostVariables = 10;
    using Table = std::bitset<std::size_t{1} << mostVariables>;

    explicit ExhaustiveCnf(const PqeProblem& problem);

    static Table tableOf(const Clause& clause);
    static Table tableOf(const Cnf& clauses);
    static bool implies(const Table& premise, const Table& conclusion) { return (premise & ~conclusion).none(); }
    // ∃X of it.
    Table projected(Table table) const;

    // The clauses are over the free variables, and the problem implies them.
    bool isSound(const Cnf& clauses) const;
    bool isSolution(const Cnf& clauses) const;

private:
    const PqeProblem& m_problem;
};

} // namespace cutscope

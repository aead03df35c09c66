#include "tests/support/exhaustive_cnf.h"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace cutscope {

ExhaustiveCnf::ExhaustiveCnf(const PqeProblem& problem) : m_problem(problem) {
    if (problem.endVariable() > mostVariables + 1) {
        throw std::invalid_argument("too many variables for brute force");
    }
}

ExhaustiveCnf::Table ExhaustiveCnf::tableOf(const Clause& clause) {
    static const auto columns = [] {
        std::array<Table, mostVariables + 1> tables;
        for (Variable variable = 1; variable <= mostVariables; ++variable) {
            for (std::size_t row = 0; row < Table().size(); ++row) {
                tables[variable][row] = (row >> (variable - 1) & 1) != 0;
            }
        }
        return tables;
    }();
    Table table;
    for (const Literal literal : clause) {
        table |= literal.negated() ? ~columns.at(literal.variable()) : columns.at(literal.variable());
    }
    return table;
}

ExhaustiveCnf::Table ExhaustiveCnf::tableOf(const Cnf& clauses) {
    Table table = ~Table();
    for (const Clause& clause : clauses) {
        table &= tableOf(clause);
    }
    return table;
}

ExhaustiveCnf::Table ExhaustiveCnf::projected(Table table) const {
    for (Variable variable = 1; variable < m_problem.endVariable(); ++variable) {
        if (m_problem.quantified[variable]) {
            const std::size_t distance = std::size_t{1} << (variable - 1);
            const Table high = tableOf(Clause{Literal(variable)});
            table |= (table & high) >> distance | (table & ~high) << distance;
        }
    }
    return table;
}

bool ExhaustiveCnf::isSound(const Cnf& clauses) const {
    return std::ranges::all_of(clauses, [this](const Clause& clause) { return m_problem.isFree(clause); }) &&
           implies(tableOf(m_problem.clauses), tableOf(clauses));
}

bool ExhaustiveCnf::isSolution(const Cnf& clauses) const {
    return isSound(clauses) &&
           projected(tableOf(m_problem.clauses)) == (tableOf(clauses) & projected(tableOf(m_problem.rest())));
}

} // namespace cutscope

#include "engine/derivation/equation_table.h"

#include "engine/logic/sat_solver.h"

#include <algorithm>

namespace cutscope {

std::optional<EquationTable> equationTable(const PqeProblem& problem, const Cnf& solution, Budget& budget) {
    EquationTable table;
    for (Variable variable = 1; variable < problem.endVariable(); ++variable) {
        if (!problem.quantified[variable]) {
            table.free.push_back(variable);
        }
    }
    if (table.free.size() > EquationTable::mostFreeVariables) {
        return std::nullopt;
    }
    SatSolver whole;
    SatSolver rest;
    whole.addAll(problem.clauses);
    rest.addAll(problem.rest());
    for (unsigned number = 0; number < 1U << table.free.size(); ++number) {
        EquationRow& row = table.rows.emplace_back();
        std::vector<Literal> values;
        for (std::size_t index = 0; index < table.free.size(); ++index) {
            row.values.push_back((number >> (table.free.size() - 1 - index) & 1) != 0);
            values.emplace_back(table.free[index], !row.values.back());
        }
        row.whole = whole.solve(values, budget).satisfiable();
        row.rest = rest.solve(values, budget).satisfiable();
        row.solution = std::ranges::all_of(
            solution, [&](const Clause& clause) { return std::ranges::find_first_of(clause, values) != clause.end(); });
    }
    return budget.exhausted() ? std::nullopt : std::optional(std::move(table));
}

} // namespace cutscope

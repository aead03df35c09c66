#include "engine/pqe/problem.h"

#include <algorithm>

namespace cutscope {

Variable PqeProblem::addVariable(bool isQuantified) {
    quantified.push_back(isQuantified);
    return endVariable() - 1;
}

void PqeProblem::addClause(Clause clause, bool isTarget) {
    clauses.push_back(std::move(clause));
    takenOut.push_back(isTarget);
}

bool PqeProblem::isFree(std::span<const Literal> clause) const {
    return std::ranges::none_of(clause, [this](Literal literal) { return quantified[literal.variable()]; });
}

Cnf PqeProblem::rest() const {
    Cnf kept;
    for (std::size_t index = 0; index < clauses.size(); ++index) {
        if (!takenOut[index]) {
            kept.push_back(clauses[index]);
        }
    }
    return kept;
}

} // namespace cutscope

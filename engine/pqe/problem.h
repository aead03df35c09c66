#pragma once

#include "engine/logic/literal.h"

#include <span>

namespace cutscope {

// Clauses count from 1, in the problem's order. What a solver derives gets the numbers after those.
using ClauseId = std::uint32_t;

// Take F₁ out of ∃X[F₁ ∧ F₂]: find H over the free variables with ∃X[F₁ ∧ F₂] ≡ H ∧ ∃X[F₂].
struct PqeProblem {
    std::vector<bool> quantified{false}; // by variable, so its size is the highest variable plus one
    Cnf clauses;
    std::vector<bool> takenOut; // by clause, from 0: whether it is in F₁, a target

    Variable endVariable() const { return static_cast<Variable>(quantified.size()); }
    Variable addVariable(bool isQuantified);
    void addClause(Clause clause, bool isTarget);

    bool isFree(std::span<const Literal> clause) const;
    // F₂.
    Cnf rest() const;

    bool operator==(const PqeProblem&) const = default;
};

} // namespace cutscope

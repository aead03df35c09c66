#pragma once

#include "engine/circuit/aig.h"
#include "engine/pqe/problem.h"
#include "engine/support/budget.h"

namespace cutscope {

// Adds the cones of the edges to the problem, on new quantified variables, and gives the edges' literals.
// Throws ReadingStopped if the budget ends.
std::vector<Literal> addCones(const Aig& aig, std::span<const Edge> roots, PqeProblem& problem, Budget& budget);
// The same as PqeProblem::addClause, for a clause that may hold constants.
void addUnlessTrue(PqeProblem& problem, Clause clause, bool isTarget = false);

} // namespace cutscope

#pragma once

#include "engine/pqe/pqe.h"

namespace cutscope {

// A solution that means the same beside F₂, in fewer and shorter clauses: a literal goes if F₁ ∧ F₂ implies its clause
// without it, and a clause if F₂ and the others imply it. The next cut has to take out whatever is left.
Cnf tidiedSolution(const PqeProblem& problem, Cnf solution, Budget& budget);

} // namespace cutscope

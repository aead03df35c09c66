#pragma once

#include "engine/logic/literal.h"

namespace cutscope {

// Sorts the clause and drops repeated and false literals. Returns false if the clause is always true.
bool normalize(Clause& clause);

// The assignment that falsifies a clause, or the clause that an assignment falsifies.
std::vector<Literal> negationOf(std::vector<Literal> literals);

// Drops each clause that has all the literals of another. Each must be sorted; the shortest come first.
Cnf withoutSubsumed(Cnf clauses);

} // namespace cutscope

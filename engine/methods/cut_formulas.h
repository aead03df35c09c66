#pragma once

#include "engine/pqe/pqe.h"
#include "engine/relaxation/cut_problem.h"

namespace cutscope {

// Equivalence Checking By Logic Relaxation, §9.3. A separating relaxation drops the equality of the inputs. A replacing
// one drops the gates below the cut too.
enum class Relaxation { Separating, Replacing };

// Whether the formula also holds the gates above the cut, and the property that some output differs.
enum class Sight { BelowTheCut, WholeMiter };

struct CutFormula {
    CutProblem problem;
    Cnf clauses; // over the cut's signals; they hold whenever the inputs are equal
    bool isWhole = false;
};

// Below the cut, separating gives the boundary formula and replacing gives the cut's image (§7.1). On the whole miter,
// replacing gives an interpolant.
CutFormula relaxAtCut(const CircuitPair& pair, const Cuts& cuts, CutIndex cut, Relaxation relaxation, Sight sight,
                      PqeSolver solver, Budget& budget);

} // namespace cutscope

#pragma once

#include "engine/derivation/subject.h"
#include "engine/relaxation/check.h"
#include "engine/relaxation/solver_run.h"

#include <memory>

namespace cutscope {

struct Explanation {
    // Null when there is nothing to run: the clause is an equality of the inputs, or the budget ended.
    std::shared_ptr<const Subject> subject;
    // Too large for the chosen solver to be worth following. The subject still stands, for the SAT-based solver.
    bool tooLarge = false;
    // What this derivation is, or why there is none, in a sentence or two.
    std::string note;
};

// Cuts out the gates and the earlier cuts' clauses that a clause of a boundary formula follows from. Each premise
// starts on an earlier cut, so that explaining one premise after another ends at the equal inputs.
Explanation explainClause(const CircuitPair& pair, const CheckResult& result, const Clause& clause, PqeSolver solver,
                          Budget& budget);

// The whole problem of one cut, as EC_LoR poses it.
Explanation explainCut(const CircuitPair& pair, const CheckResult& result, const CheckOptions& run, CutIndex cut,
                       PqeSolver solver);

// The check's last run on a whole cut, or the run that gave it this clause. Null if there was none, or it was not kept.
const SolverRun* runBehind(const CheckResult& result, CutIndex cut, const std::optional<Clause>& clause);
// The very problem that it solved, with the limit that it had.
Explanation explainRun(const CircuitPair& pair, const SolverRun& run, const std::optional<Clause>& clause);

// The same explanation, with a short reason if one is found: for the relation of its clause, or else for the clause.
Explanation withShortReason(const CircuitPair& pair, const CheckResult& result, Explanation explanation,
                            Budget& budget);

// The relation of a result that has this clause, by index: the one that starts first.
std::optional<std::size_t> relationWith(const CheckResult& result, const Clause& clause);

} // namespace cutscope

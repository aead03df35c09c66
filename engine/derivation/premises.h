#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

// Gates, and clauses of earlier cuts, that imply a clause.
struct Premises {
    std::vector<SignalId> gates;
    Cnf clauses;
    // Whether a SAT call confirmed that and dropped what is not needed. If not, they are whole cones, which are enough.
    bool minimal = false;
    bool suffice = true; // false for a clause that only induction shows
};

// Looks ever deeper below the clause, so that it rests on the latest cuts that it can. Only relations that start before
// `cut` count. Nothing if the budget ends.
std::optional<Premises> findPremises(const CircuitPair& pair, const CheckResult& result, const Clause& clause,
                                     CutIndex cut, Budget& budget);

} // namespace cutscope

#pragma once

#include "engine/pqe/pqe.h"
#include "engine/relaxation/cuts.h"

namespace cutscope {

// What the user has asked to have explained.
struct DerivationRequest {
    CutIndex cut = 0;
    std::optional<Clause> clause; // over signals; none for the whole cut
    PqeSolver solver = PqeSolver::Start;
    // The check's own run, with its solver, where it made one. Otherwise a derivation is made on request.
    bool wantsOwnRun = true;

    bool operator==(const DerivationRequest&) const = default;
};

} // namespace cutscope

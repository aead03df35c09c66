#pragma once

#include "engine/pqe/pqe.h"
#include "engine/relaxation/cuts.h"

namespace cutscope {

// What the user has asked to have explained.
struct DerivationRequest {
    CutIndex cut = 0;
    std::optional<Clause> clause; // over signals; none for the whole cut
    PqeSolver solver = PqeSolver::Start;

    bool operator==(const DerivationRequest&) const = default;
};

} // namespace cutscope

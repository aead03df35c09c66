#pragma once

#include "engine/derivation/derivation.h"

#include <algorithm>

namespace cutscope {

// Where a clause that subsumes the subject's goal joins H.
inline std::optional<Step> goalStep(const Derivation& derivation) {
    const std::optional<Clause>& goal = derivation.subject().goal;
    const auto isInGoal = [&](Literal literal) { return std::ranges::count(*goal, literal) > 0; };
    for (const Step step : derivation.stepsAddingClauses()) {
        const ClauseAdded added = *derivation.eventAs<ClauseAdded>(step);
        if (goal && added.part == Part::Solution &&
            std::ranges::all_of(derivation.literalsOf(added.clause), isInGoal)) {
            return step;
        }
    }
    return std::nullopt;
}

} // namespace cutscope

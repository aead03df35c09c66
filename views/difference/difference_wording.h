#pragma once

#include "views/models/difference_state.h"

#include <QString>

namespace cutscope {

// The Difference pane's sentences. Each needs a different pair.
QString differenceTitle(const DifferenceState& state);
QString differenceSummary(const DifferenceState& state);
QString forcingRemark(const DifferenceState& state);
QString divergenceSentence(const DifferenceState& state);
QString suspectsRemark(const DifferenceState& state);
// Empty until a repair is asked for.
QString repairSentence(const DifferenceState& state);
// `idle` stands for a search that has not run.
QString searchSentence(const BugSearchState& search, bool isFromCut, const QString& idle);

} // namespace cutscope

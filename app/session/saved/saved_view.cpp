#include "app/session/saved/saved_view.h"

namespace cutscope {

bool SavedBreakpoint::operator==(const SavedBreakpoint& other) const {
    return breakpoint.kind == other.breakpoint.kind &&
           (breakpoint.kind == Breakpoint::Mentions ? signal == other.signal : breakpoint == other.breakpoint);
}

bool holdSameWork(const SavedView& first, const SavedView& second) {
    if (first.index() != second.index()) {
        return false;
    }
    if (const auto* pair = std::get_if<PairView>(&first)) {
        const auto& other = std::get<PairView>(second);
        return pair->document.isSameAs(other.document) && pair->options == other.options &&
               pair->experiments == other.experiments && pair->breakpoints == other.breakpoints;
    }
    if (const auto* problem = std::get_if<ProblemView>(&first)) {
        const auto& other = std::get<ProblemView>(second);
        return problem->text == other.text &&
               std::ranges::equal(problem->runs, other.runs, {}, &SavedRun::decisions, &SavedRun::decisions);
    }
    return std::get<MethodView>(first).request == std::get<MethodView>(second).request;
}

} // namespace cutscope

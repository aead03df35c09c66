#include "views/difference/difference_wording.h"

#include "views/drawing/ink.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {
QString searchTime(double seconds) {
    return seconds < 1 ? QString::number(1000 * seconds, 'f', seconds < 0.01 ? 2 : 0) + " ms"
                       : QString::number(seconds, 'f', 1) + " s";
}
} // namespace

QString differenceTitle(const DifferenceState& state) {
    if (state.isEdited()) {
        return state.outputs.empty() ? "No counterexample" : "Edited input";
    }
    return state.found.size() == 1 ? "Counterexample"
                                   : QString("%1 of %2").arg(state.current + 1).arg(state.found.size());
}

QString differenceSummary(const DifferenceState& state) {
    if (state.outputs.empty()) {
        return "The circuits agree on the input as you have edited it: every output is the same in both.";
    }
    const PortPair& first = state.snapshot.pair->outputs[state.outputs.front()];
    const bool left = state.values[first.left];
    QString text = QString("On this input, %1 is %2 in N′ but %3 in N″")
                       .arg(shortened(printable(fromUtf8(first.name))), left ? "1" : "0", left ? "0" : "1");
    if (const std::size_t others = state.outputs.size() - 1; others > 0) {
        return text + ", and " + counted(others, "more output") + (others == 1 ? " differs." : " differ.");
    }
    return text + (state.snapshot.pair->outputs.size() > 1 ? ". The other outputs agree." : ".");
}

QString forcingRemark(const DifferenceState& state) {
    if (!state.analysis) {
        return state.outputs.empty() ? "Click a bit to flip it." : "Finding the inputs that matter…";
    }
    const ForcingSet& forcing = state.analysis->forcing;
    const auto count = std::ranges::count(forcing.matters, true);
    if (count == 0) {
        return "None matters: the circuits differ on every input.";
    }
    const bool isAll = count == std::ssize(forcing.matters);
    const QString some =
        isAll ? QString("All %1").arg(count) : QString("%1 of %2").arg(count).arg(forcing.matters.size());
    return some + (count == 1 ? " forces" : " force") + " the difference" +
           (forcing.minimal ? "" : " (not proved minimal)") + (isAll ? "." : "; dotted bits don’t care.");
}

QString divergenceSentence(const DifferenceState& state) {
    if (state.outputs.empty()) {
        return "None reaches an output on this input.";
    }
    if (!state.analysis) {
        return "Looking for it…";
    }
    const std::optional<Divergence>& divergence = state.analysis->divergence;
    return divergence ? printable(fromUtf8(describeDivergence(*state.snapshot.pair, *divergence)))
                      : "Simulation found no relation that fails here.";
}

QString suspectsRemark(const DifferenceState& state) {
    if (!state.suspects) {
        return state.outputs.empty() ? "Go back to the counterexample to see them." : "Looking for them…";
    }
    const std::size_t count = state.suspects->ranked.size();
    const QString tried = counted(state.suspects->counterexamplesTried, "counterexample");
    if (count == 0) {
        return "No change was found that repairs the " + tried + " tried. There may be several faults.";
    }
    const auto proved = std::ranges::count(state.suspects->ranked, true, &Suspect::proved);
    return counted(count, "candidate") + " from " + tried +
           (proved == 0 ? ", none proved." : QString(", %1 proved.").arg(proved));
}

QString repairSentence(const DifferenceState& state) {
    constexpr std::size_t mostChangesNamed = 3;
    if (state.isRepairing || !state.repair) {
        return state.isRepairing ? "Looking for a repair of N″…" : "";
    }
    if (!state.repair->repair) {
        return printable(capitalized(fromUtf8(state.repair->cause))) + '.';
    }
    const Repair& repair = *state.repair->repair;
    QString text = "N″ is proved equivalent with " + counted(repair.changes.size(), "gate") +
                   QString(" changed and %1 added.").arg(repair.addedCount);
    for (const GateChange& change :
         std::span(repair.changes).first(std::min(repair.changes.size(), mostChangesNamed))) {
        text += '\n' + printable(fromUtf8(change.name + "″: " + change.text));
    }
    return text;
}

QString searchSentence(const BugSearchState& search, bool isFromCut, const QString& idle) {
    const QString origin = isFromCut ? "From " + cutLabel(search.cut) + ": " : "From the inputs: ";
    if (search.isRunning) {
        return origin + "searching…";
    }
    if (!search.outcome) {
        return idle;
    }
    const BugSearch& outcome = *search.outcome;
    const QString time = searchTime(outcome.searchSeconds + outcome.extensionSeconds);
    QString text = origin + (outcome.verdict == Verdict::Different
                                 ? QString("found counterexample %1 in %2").arg(search.place + 1).arg(time)
                                 : "ended after " + time + " with none");
    if (outcome.extensionSeconds > 0) {
        text += ", " + searchTime(outcome.extensionSeconds) + " of it to extend cut values to inputs";
    }
    if (isFromCut) {
        text += outcome.spurious == 0
                    ? ". No cut assignment was spurious"
                    : ". Set aside " + counted(outcome.spurious, "spurious cut assignment") + " that no input gives";
    }
    return text + '.';
}

} // namespace cutscope

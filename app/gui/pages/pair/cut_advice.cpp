#include "app/gui/pages/pair/cut_advice.h"

#include "engine/difference/run_waves.h"
#include "engine/relaxation/over_time/over_time.h"
#include "views/drawing/ink.h"
#include "views/models/wording.h"

namespace cutscope {

CutAdvice CutAdviser::advise() const {
    const CutReport& report = inquiry.report();
    if (runs.snapshot() && runs.snapshot().result->overTime) {
        return onInduction();
    }
    if (runs.state() == RunState::Running) {
        return {"The run is under way", "Pause it to ask about a cut as it stands.", "Pause the run",
                [this] { runs.pause(); }};
    }
    if (!report.snapshot) {
        return runs.experiments().isBusy()
                   ? CutAdvice{"Proving the experiments again…"}
                   : CutAdvice{"No cut yet", "Open two circuits, and choose a cut in the strip below."};
    }
    if (report.snapshot.result->summaries[report.cut].status == CutStatus::Exact) {
        return onExactCut();
    }
    if (report.task == CutReport::RunningOn) {
        return {"Running on…", "Each step finds a witness, and adds the clause that excludes it."};
    }
    if (report.diagnosis) {
        return onDiagnosis(*report.diagnosis);
    }
    if (report.task == CutReport::Diagnosing) {
        return {"Looking for the cause…"};
    }
    return {"No diagnosis", "It was stopped, or ran out of time, before the cause was clear.", "Try again",
            [this, cut = report.cut] {
                inquiry.forget();
                inquiry.examine(cut);
            }};
}

CutAdvice CutAdviser::onInduction() const {
    const auto& [pair, result] = runs.snapshot();
    const OverTime& facts = *result->overTime;
    if (result->verdict == Verdict::Equivalent) {
        return {"The induction holds",
                "The relation between the registers holds at the start, and " +
                    (facts.depth == 1 ? QString("one cycle restores it")
                                      : QString("in any cycle that follows %1 in which it held").arg(facts.depth)) +
                    ". The outputs agree wherever it holds.",
                "Show the Relation", [this] {
                    workspace.selectCut(0);
                    workspace.tabs()->showTab("formula");
                }};
    }
    if (result->verdict == Verdict::Different) {
        return {"A run tells the circuits apart", "No relation between the registers can prove the outputs equal.",
                "Show the Run", [this] { workspace.tabs()->showTab("run"); }};
    }
    const QString checked = facts.cyclesChecked > 0
                                ? " No output differs in the first " + counted(facts.cyclesChecked, "cycle") + '.'
                                : QString();
    if (facts.brokenStep.empty()) {
        return {runs.state() == RunState::Running ? "Looking for a relation…" : "No relation proves the outputs",
                checked.trimmed()};
    }
    return {"The induction fails",
            "The first state below meets what was guessed of the registers, and leads to one in which an output "
            "differs. Both may be unreachable: a relation of your own that rules them out would help." +
                checked,
            "Type a Relation",
            typeRelation,
            pair,
            brokenStepLines(*pair, facts.brokenStep)};
}

CutAdvice CutAdviser::onExactCut() const {
    const CutReport& report = inquiry.report();
    const std::vector<CutSummary>& cuts = report.snapshot.result->summaries;
    CutAdvice advice{"This cut is exact",
                     "No witness is left: its formula rules out all cut values that only unequal inputs give."};
    for (CutIndex distance = 1; distance < std::ssize(cuts); ++distance) {
        for (const CutIndex cut : {report.cut - distance, report.cut + distance}) {
            if (cut >= 0 && cut < std::ssize(cuts) && cuts[cut].status != CutStatus::Exact) {
                advice.sentence += " The nearest cut that is not exact is " + cutLabel(cut) + '.';
                advice.offer = "Go to " + cutLabel(cut);
                advice.accept = [this, cut] { workspace.selectCut(cut); };
                return advice;
            }
        }
    }
    advice.sentence += " Every other cut is exact too.";
    return advice;
}

CutAdvice CutAdviser::onDiagnosis(const Diagnosis& diagnosis) const {
    CutAdvice advice{fromUtf8(diagnosis.headline), fromUtf8(diagnosis.sentence),
                     fromUtf8(nextStepLabel(diagnosis.next)), [this, step = diagnosis.next] { take(step); }};
    const bool isPaused = runs.state() == RunState::Paused;
    const Snapshot& snapshot = inquiry.report().snapshot;
    if (const auto diagram = diagnosis.cause == Cause::Sum
                                 ? dotDiagramOf(*snapshot.pair, *snapshot.result, diagnosis.cut)
                                 : std::nullopt) {
        advice.pair = snapshot.pair;
        advice.lines = {briefSumText(diagram->line)};
    }
    if (diagnosis.cause == Cause::Terminated) {
        advice.offer = "Mark it exact";
        advice.accept = [this] { inquiry.markExact(); };
    } else if (diagnosis.cause == Cause::HardCall &&
               (isPaused || inquiry.report().snapshot.result->limitHit == Limit::Stopped)) {
        advice.headline = isPaused ? "The run is paused" : "The run was stopped";
        advice.sentence = "It has not made this cut exact so far. What is below holds for the clauses proved by now.";
        advice.offer = "Resume the run";
    }
    return advice;
}

void CutAdviser::take(NextStep step) const {
    CheckOptions options = runs.options();
    switch (step) {
    case NextStep::AlignCuts:
        options.cuts = CutMode::Aligned;
        return runs.setOptions(options);
    case NextStep::UseAuto:
        options.strategy = Strategy::Auto;
        return runs.setOptions(options);
    case NextStep::RunOn:
        return inquiry.runOn(page.secondsToRunOn());
    case NextStep::Define:
        return inquiry.deriveDefinitions();
    case NextStep::Resume:
        return runs.resume();
    case NextStep::ShowDifference:
        return workspace.tabs()->showTab("difference");
    case NextStep::ShowSum:
        return workspace.tabs()->showTab("formula");
    case NextStep::None:
        break;
    }
}

DrawingOverlay overlayOf(const CutReport& report) {
    DrawingOverlay overlay;
    if (!report.diagnosis || report.diagnosis->cause == Cause::Terminated) {
        return overlay;
    }
    overlay.values.assign(report.values.begin(), report.values.end());
    overlay.valueCuts = CutSpan{0, report.cut};
    for (const std::size_t place : report.differingInputs()) {
        for (const Side side : {Side::Left, Side::Right}) {
            overlay.lit.push_back(report.snapshot.pair->inputs[place].on(side));
        }
    }
    // Among close gates, the tint tells which one a badge belongs to.
    overlay.heat.resize(report.snapshot.pair->netlist.endId());
    for (const UndefinedSignal& entry : report.diagnosis->undefined) {
        overlay.heat[entry.signal] = 0.6F;
        overlay.badges.push_back({entry.signal, "?"});
    }
    for (const SignalId gate : report.snapshot.result->leaks) {
        overlay.heat[gate] = 1;
        overlay.badges.push_back({gate, "Σ"});
    }
    overlay.offer = {report.slice, "The slice of the signals that " + cutLabel(report.cut) + " leaves undefined.",
                     report.values};
    return overlay;
}

} // namespace cutscope

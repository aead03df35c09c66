#include "engine/diagnosis/diagnosis_text.h"

#include "engine/diagnosis/missing_definitions.h"
#include "engine/relaxation/auto/alignment.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/sums/dot_diagram.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

std::string namesOf(const CircuitPair& pair, std::span<const SignalId> signals) {
    constexpr std::size_t mostNamed = 6;
    const std::size_t shown = signals.size() > mostNamed ? mostNamed - 1 : signals.size();
    std::string text;
    for (std::size_t index = 0; index < shown; ++index) {
        text += (index == 0 ? "" : index + 1 == signals.size() ? " and " : ", ") + signalText(pair, signals[index]);
    }
    return shown < signals.size() ? text + " and " + std::to_string(signals.size() - shown) + " more" : text;
}

// The best example among the undefined signals: the one that `rank` puts highest.
template <typename Rank>
std::string exampleOf(const CircuitPair& pair, const Diagnosis& diagnosis, const Rank& rank) {
    if (diagnosis.undefined.empty()) {
        return "";
    }
    const UndefinedSignal& example = *std::ranges::max_element(diagnosis.undefined, {}, rank);
    return (diagnosis.undefined.size() > 1 ? " For one, " : " ") + signalText(pair, example.signal) + " " +
           describeUndefined(pair, example) + ".";
}

std::string budgetSentence(const CheckResult& result, const CheckOptions& run, CutIndex cut) {
    const auto open =
        std::ranges::find(result.summaries, CutStatus::Open, &CutSummary::status) - result.summaries.begin();
    if (run.sweeps()) {
        return "The run ended or paused before it had proved this cut's relations, in a SAT call that is hard or still "
               "to come.";
    }
    if (result.limitHit != Limit::Steps) {
        return "The run ended or paused before the solver had finished cut " + std::to_string(open) + ".";
    }
    if (open < cut) {
        return "The solver ran out of steps at cut " + std::to_string(open) +
               ", and no later cut can be exact by induction from there.";
    }
    return "The solver ran out of steps before it had proved the previous formula redundant.";
}

std::string widthSentence(const CircuitPair& pair, const CheckResult& result, const Diagnosis& diagnosis) {
    std::vector<SignalId> missing;
    for (const UndefinedSignal& entry : diagnosis.undefined) {
        for (const SignalId signal : entry.elsewhere ? entry.elsewhere->mentionedSignals() : std::vector<SignalId>()) {
            if (!result.cuts->spans[signal].contains(diagnosis.cut)) {
                missing.push_back(signal);
            }
        }
    }
    std::ranges::sort(missing);
    missing.erase(std::unique(missing.begin(), missing.end()), missing.end());
    return "Their definitions read " + namesOf(pair, missing) +
           ", which would have to be kept up to here with all that defines them in turn. This cut would grow from " +
           std::to_string(result.cuts->signalsOn(diagnosis.cut).size()) + " to " +
           countOf(result.summaries[diagnosis.cut].widthIfExact, "signal") +
           ". A cut on the way would then be wider than the gates need any, and more than " +
           std::to_string(mostTimesAsWide) + " times as wide as they need that one.";
}

} // namespace

void putIntoWords(const CircuitPair& pair, const CheckResult& result, const CheckOptions& run, Diagnosis& diagnosis) {
    const std::string lacking = countOf(diagnosis.undefined.size(), "signal") + " on this cut " +
                                (diagnosis.undefined.size() == 1 ? "has" : "have") + " no definition";
    const auto say = [&](std::string headline, std::string sentence, NextStep next) {
        diagnosis.headline = std::move(headline);
        diagnosis.sentence = std::move(sentence);
        diagnosis.next = next;
    };
    const auto byRelative = [](const UndefinedSignal& entry) { return entry.elsewhere.has_value(); };
    const auto byWidth = [](const UndefinedSignal& entry) {
        return std::tuple(!entry.elsewhere, entry.definability == Definability::NotDefinable, entry.over.size());
    };
    const auto orDefine = [&](NextStep otherwise) {
        return std::ranges::any_of(diagnosis.undefined, hasDerivableDefinition) ? NextStep::Define : otherwise;
    };
    switch (diagnosis.cause) {
    case Cause::Terminated:
        return say("This cut has terminated",
                   "No witness is left: the formula rules out all cut values that only unequal inputs give.",
                   NextStep::None);
    case Cause::Misaligned:
        return say("The levels are misaligned",
                   lacking + ", though most have relatives, which plain levels put on other cuts." +
                       exampleOf(pair, diagnosis, byRelative),
                   NextStep::AlignCuts);
    case Cause::NoRelative:
        return say(diagnosis.undefined.size() == 1 ? "A signal has no relative" : "Signals have no relative",
                   lacking + ": nothing like them was found in the other circuit." +
                       exampleOf(pair, diagnosis, byWidth),
                   orDefine(NextStep::RunOn));
    case Cause::WideRelation:
        return say(
            "The relation needs many signals",
            lacking +
                ": what ties the two sides together here takes more signals than this strategy looks at together." +
                exampleOf(pair, diagnosis, byWidth),
            orDefine(run.sweeps() ? NextStep::RunOn : NextStep::UseAuto));
    case Cause::TooWide:
        return say("Exactness would cost too much width", lacking + ". " + widthSentence(pair, result, diagnosis),
                   orDefine(NextStep::RunOn));
    case Cause::Sum:
        return say("The relation is a sum",
                   "The two circuits add the same numbers in different orders. Clauses would have to list the ways in "
                   "which this cut's signals can give equal totals, and one weighted sum says it all.",
                   NextStep::ShowSum);
    case Cause::Leak:
        return say("The adders do not show one sum",
                   "The two circuits seem to add the same numbers, which no short set of clauses can state. " +
                       leakSentence(pair, result) + " They are marked Σ.",
                   NextStep::Resume);
    case Cause::HardCall:
        return say("The budget ran out in a hard call", budgetSentence(result, run, diagnosis.cut), NextStep::Resume);
    case Cause::Different:
        return say("The circuits differ here",
                   lacking +
                       ", because the two circuits have already parted below it, on the way to an output that differs.",
                   NextStep::ShowDifference);
    }
}

std::string_view nextStepLabel(NextStep step) {
    constexpr std::array<std::string_view, 8> labels{"",
                                                     "Align the cuts",
                                                     "Run on",
                                                     "Resume with a larger budget",
                                                     "Use the strategy auto",
                                                     "Show the difference",
                                                     "Derive the definitions",
                                                     "Show the sum"};
    return labels[static_cast<std::size_t>(step)];
}

std::string describeUndefined(const CircuitPair& pair, const UndefinedSignal& signal) {
    const std::string elsewhere =
        signal.elsewhere ? ". This formula lacks " + joined(relationText(pair, *signal.elsewhere)) : "";
    switch (signal.definability) {
    case Definability::Definable:
        return (signal.over.empty() ? "is constant" : "is a function of " + namesOf(pair, signal.over)) + elsewhere;
    case Definability::NotDefinable:
        return "is no function of the other side's signals on this cut" + elsewhere;
    case Definability::Unknown:
        break;
    }
    return "was not settled: a definition may or may not exist" + elsewhere;
}

} // namespace cutscope

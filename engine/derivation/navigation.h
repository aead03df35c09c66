#pragma once

#include "engine/derivation/derivation.h"

namespace cutscope {

// The `kind` of each event, in the order of TraceEvent's alternatives.
std::span<const std::string_view> eventKinds();

// The clauses that a step names, the main one first, and the variables that it turns on.
struct StepUses {
    std::vector<ClauseId> clauses;
    std::vector<Variable> variables;
};
StepUses usesAt(const Derivation& derivation, Step step);

// Each part that is set must match.
struct StepFilter {
    std::vector<std::string> kinds;
    Variable variable = 0; // assigned, turned on, or in a clause that the step names
    ClauseId clause = 0;

    bool isEmpty() const { return kinds.empty() && variable == 0 && clause == 0; }
};
// Among the steps from `first` to `last`, so that a long record can be searched a slice at a time.
std::vector<Step> matchingSteps(const Derivation& derivation, const StepFilter& filter, Step first, Step last);

// Where the primary target of this step was chosen; between targets, the next one or else the last. 0 if there is none.
Step nearestPrimaryChoice(const Derivation& derivation, Step step);

// Past the target, branch or target level that the next step opens or, if it opens none, that this step is in.
Step stepOver(const Derivation& derivation, Step step);
Step stepBackOver(const Derivation& derivation, Step step);
std::optional<Step> nextAddedClause(const Derivation& derivation, Step step);
std::optional<Step> previousAddedClause(const Derivation& derivation, Step step);
// The next step, going round, at which the signal gets a value or a clause of its gate is used.
std::optional<Step> nextStepAbout(const Derivation& derivation, SignalId signal, Step step);

// If the next step is a decision: its number for PqeOptions::decisions, and the literals that the solver's rules allow.
struct OpenDecision {
    std::size_t number = 0;
    std::vector<Literal> allowed;
};
std::optional<OpenDecision> decisionAfter(const Derivation& derivation, Step step);

// Names a step by what it is about, so that it is found again after a change in the solver's search.
struct StepAnchor {
    std::string kind;  // of the event; "start" for step 0
    std::string about; // the clause or the literal, with the variables' names
    std::uint32_t occurrence = 0;

    bool operator==(const StepAnchor&) const = default;
};
StepAnchor anchorOf(const Derivation& derivation, Step step);
// Failing an exact match: the last step about the same thing, the first of that kind, or the last step.
Step findStep(const Derivation& derivation, const StepAnchor& anchor);

} // namespace cutscope

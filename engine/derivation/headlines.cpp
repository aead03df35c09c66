#include "engine/derivation/phrase.h"

namespace cutscope {

namespace {

class Headline : Naming {
public:
    using Naming::Naming;

    Text operator()(const TargetChosen& event) const {
        return phrase(derivation().parentOf(step()) == 0 ? "Target {}" : "Temporary target {}", {clause(event.clause)});
    }
    Text operator()(const Decided& event) const {
        return phrase(event.secondBranch ? "Other branch: {}" : "Decide {}", {value(event.literal)});
    }
    Text operator()(const Implied& event) const {
        return phrase("{} gives {}", {label(event.reason), value(event.literal)});
    }
    Text operator()(const Conflict& event) const { return phrase("Conflict: {} is false", {label(event.clause)}); }
    Text operator()(const Resolved& event) const {
        return phrase("Resolve on {}: {}", {variable(event.pivot), clause(event.resolvent)});
    }
    Text operator()(const ClauseAdded& event) const {
        return phrase(event.part == Part::Solution  ? "Add to H: {}"
                      : event.part == Part::Targets ? "Add target {}"
                                                    : "Add lemma {}",
                      {clause(event.clause)});
    }
    Text operator()(const SequentDerived& event) const {
        return phrase("{}, {}: {}",
                      {sequentLabel(event.sequent), ruleWords(*this, event), sequent(event.conditional, event.clause)});
    }
    Text operator()(const Joined& event) const {
        return phrase("{}, join on {}: {}", {sequentLabel(event.sequent), variable(event.variable),
                                             sequent(event.conditional, event.clause)});
    }
    Text operator()(const TargetImplied& event) const {
        return phrase("{} implies {}", {label(event.by), label(event.target)});
    }
    Text operator()(const TargetBlocked& event) const {
        return phrase("{} is blocked at {}: {}",
                      {label(event.target), variable(event.variable), clause(event.certificate)});
    }
    Text operator()(const CertificateDerived& event) const {
        return phrase(event.conflict ? "Conflict certificate: {}" : "Certificate: {}", {clause(event.certificate)});
    }
    Text operator()(const LevelOpened& event) const { return phrase("Target level on {}", {value(event.literal)}); }
    Text operator()(const LevelClosed& event) const {
        return words(event.proved ? "The level is proved" : "The level closes unproved");
    }
    Text operator()(const Backtracked& /*event*/) const {
        return words(derivation().subject().options.solver == PqeSolver::Sat ? "No candidate is left" : "Backtrack");
    }
    Text operator()(const FallbackUsed& event) const { return phrase("Fallback: {}", {clause(event.certificate)}); }
    Text operator()(const TargetRemoved& event) const {
        return phrase(event.temporary ? "{} is redundant here" : "{} is taken out", {label(event.clause)});
    }
    Text operator()(const LemmasDeleted& event) const { return phrase("Delete {}", {labels(event.clauses)}); }
    Text operator()(const CandidateFound& event) const { return phrase("Candidate against {}", {label(event.target)}); }
    Text operator()(const CandidateRefuted& event) const { return phrase("Refuted: {}", {clause(event.clause)}); }
    Text operator()(const CandidatePlugged& event) const { return phrase("Plug: {}", {clause(event.plug)}); }
    Text operator()(const Finished& event) const { return words(event.complete ? "Done" : "Ended early"); }
};

} // namespace

Text headlineAt(const Derivation& derivation, Step step) {
    return step == 0 ? words("The problem") : std::visit(Headline(derivation, step), derivation.event(step));
}

} // namespace cutscope

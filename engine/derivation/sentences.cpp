// The one place where a step is put into words. The visitor has no catch-all, so a new kind of event does not compile
// until it has its sentence.

#include "engine/derivation/phrase.h"
#include "engine/logic/clause.h"

namespace cutscope {

namespace {

class Sentence : Naming {
public:
    using Naming::Naming;

    Text problem() const {
        const PqeProblem& posed = derivation().subject().problem;
        std::vector<ClauseId> targets;
        for (ClauseId id = 1; id <= posed.clauses.size(); ++id) {
            if (posed.takenOut[id - 1]) {
                targets.push_back(id);
            }
        }
        std::vector<Text> free;
        for (Variable each = 1; each < posed.endVariable(); ++each) {
            if (!posed.quantified[each]) {
                free.push_back(variable(each));
            }
        }
        if (const std::optional<Clause>& goal = derivation().subject().goal) {
            return phrase("To derive {}, [PQE] takes {} out, with only that clause's own signals [free].",
                          {clauseWords(derivation().subject(), *goal), labels(targets)});
        }
        if (targets.empty()) {
            return phrase("No clause is a [target], so [PQE] has nothing to take out.");
        }
        return phrase("The task of [PQE] here is to find clauses H {} that make the {} {} [redundant].",
                      {free.empty()
                           ? phrase("with no variable, since none is [free],")
                           : phrase(free.size() == 1 ? "over the [free] variable {}" : "over the [free] variables {}",
                                    {listed(free)}),
                       phrase(targets.size() == 1 ? "[target]" : "[targets|target]"), labels(targets)});
    }

    Text operator()(const TargetChosen& event) const {
        if (derivation().parentOf(step()) != 0) {
            return phrase(
                "The [temporary target] {} is next: it has to be proved [redundant] only under the current values.",
                {clause(event.clause)});
        }
        return phrase(
            "The [target] {} is next: once it is proved [redundant] for all values of the [free] variables, it can go.",
            {clause(event.clause)});
    }

    Text operator()(const Decided& event) const {
        if (event.secondBranch) {
            return phrase("Now the other branch, {}, since what was proved for {} depends on that value.",
                          {value(event.literal), value(~event.literal)});
        }
        return phrase(
            isQuantified(event.literal.variable())
                ? "No rule applies yet and no [free] variable is left, so [decide|decision] {} for a [quantified] one."
                : "No rule applies yet, so [decide|decision] {}: [free] variables come first, because H may mention "
                  "only those.",
            {value(event.literal)});
    }

    Text operator()(const Implied& event) const {
        if (derivation().labelOf(event.reason, step()).starts_with('K')) {
            return phrase("The [certificate] {} already covers {} here, so only {} is left to search.",
                          {label(event.reason), value(~event.literal), value(event.literal)});
        }
        return phrase(derivation().literalsOf(event.reason).size() == 1
                          ? "{} is a [unit] clause, so {}."
                          : "{} is [unit], with all its other literals false, so {}.",
                      {clause(event.reason), value(event.literal)});
    }

    Text operator()(const Conflict& event) const {
        return phrase(
            "Every literal of {} is false: a [conflict], so nothing in this [subspace] satisfies the formula.",
            {clause(event.clause)});
    }

    Text operator()(const Resolved& event) const {
        return phrase("[Resolving|resolution] {} with {} on {} gives {}{}, which holds wherever those two do.",
                      {label(event.first), label(event.second), variable(event.pivot),
                       words(event.literals.empty() ? "the empty clause " : ""), clause(event.resolvent)});
    }

    Text operator()(const ClauseAdded& event) const {
        if (derivation().originOf(event.clause) == ClauseOrigin::Original) {
            return phrase("The [target] {} has no [quantified] variable, so it moves into the [solution] H as it is.",
                          {clause(event.clause)});
        }
        const Text where =
            phrase(event.part == Part::Solution ? "to the [solution] H: it follows from the formula, a [target] went "
                                                  "into it, and it has only [free] variables"
                   : event.part == Part::Targets
                       ? "as a new [target]: it comes from one, and still has a [quantified] variable"
                       : "as a [lemma]: it follows from the other clauses, so H does not need it");
        return phrase(event.special ? "{} is added as the [special clause] {}, {}." : "{} is added as {}, {}.",
                      {Naming(derivation(), step() - 1).label(event.clause), clause(event.clause), where});
    }

    Text operator()(const SequentDerived& event) const {
        return phrase("{}, which gives the [D-sequent] {}: {}.",
                      {ruleOf(event), sequentLabel(event.sequent), sequent(event.conditional, event.clause)});
    }

    Text operator()(const Joined& event) const {
        return phrase("{} and {} cover both values of {}, so their [join] is {}: {}{}.",
                      {sequentLabel(event.first), sequentLabel(event.second), variable(event.variable),
                       sequentLabel(event.sequent), sequent(event.conditional, event.clause),
                       phrase(event.conditional.empty() ? ", whose empty [conditional] means everywhere" : "")});
    }

    Text operator()(const TargetImplied& event) const {
        return phrase("{} is [unit] on a literal of the target {}, so the target is [implied] by it here.",
                      {clause(event.by), label(event.target)});
    }

    Text operator()(const TargetBlocked& event) const {
        return phrase("{}, which gives the [certificate] {}.",
                      {blocked(event.target, event.variable, event.partners, negationOf(event.literals)),
                       clause(event.certificate)});
    }

    Text operator()(const CertificateDerived& event) const {
        const Text where = event.conditional.empty() ? phrase("everywhere, as its [conditional] is empty")
                                                     : phrase("wherever {}, which falsifies its [conditional]",
                                                              {values(negationOf(event.conditional))});
        return phrase("{} is a {} [certificate]: it shows that {} is [redundant] {}.",
                      {clause(event.certificate), words(event.conflict ? "conflict" : "non-conflict"),
                       label(event.target), where});
    }

    Text operator()(const LevelOpened& event) const {
        return phrase("Only {} can still satisfy {}, so a [target level] opens under that value{}.",
                      {value(event.literal), label(event.reason),
                       event.clauses.empty()
                           ? words(", with no further clause to prove")
                           : phrase(": if {}, with the opposite literal, {} [redundant] there, the way is clear",
                                    {labels(event.clauses), words(event.clauses.size() == 1 ? "is" : "are")})});
    }

    Text operator()(const LevelClosed& event) const {
        return phrase(event.proved ? "Every [temporary target] of this [level|target level] is proved, so it closes "
                                     "and they return to the formula."
                                   : "The [target level] closes unproved, since its search ended in a false clause, "
                                     "which is passed up instead.");
    }

    Text operator()(const Backtracked& event) const {
        Assignment undone;
        const Step kept = derivation().lastAssignmentAt(step());
        for (const AssignedLiteral& assigned : derivation().stateAt(step() - 1).trail) {
            if (assigned.step > kept) {
                undone.push_back(assigned.literal);
            }
        }
        if (derivation().subject().options.solver == PqeSolver::Sat) {
            return phrase("No [candidate] is left: every assignment that satisfies the rest is ruled out by H or "
                          "covered by a [plug].");
        }
        if (undone.empty()) {
            return phrase(
                "The [conflict] makes the [D-sequents|D-sequent] of this branch needless, so that brings back {}.",
                {labels(event.restored)});
        }
        return phrase("This branch is done, so [backtrack] and undo {}{}.",
                      {values(undone),
                       event.restored.empty()
                           ? Text()
                           : phrase("; that brings back {}, proved [redundant] only there", {labels(event.restored)})});
    }

    Text operator()(const FallbackUsed& event) const {
        return phrase("The search keeps coming back to {} as a [temporary target], so the [fallback] asks a SAT "
                      "solver, which finds the formula "
                      "{} under these [free] values and gives {}.",
                      {label(event.repeated), words(event.satisfiable ? "satisfiable" : "unsatisfiable"),
                       clause(event.certificate)});
    }

    Text operator()(const TargetRemoved& event) const {
        return phrase(event.temporary ? "{} is [redundant] here, and stays out until its [level|target level] closes, "
                                        "so that it cannot excuse a clause that excused it."
                                      : "{} is now proved [redundant] everywhere, so it leaves the formula for good.",
                      {label(event.clause)});
    }

    Text operator()(const LemmasDeleted& event) const {
        return phrase(event.clauses.size() == 1
                          ? "The [lemma] {} is deleted, since it may rest on a target that is about to go."
                          : "The [lemmas|lemma] {} are deleted, since they may rest on a target that is about to go.",
                      {labels(event.clauses)});
    }

    Text operator()(const CandidateFound& event) const {
        Assignment free;
        std::ranges::copy_if(event.model, std::back_inserter(free),
                             [this](Literal in) { return !isQuantified(in.variable()); });
        return phrase("A SAT call finds a [candidate], {}, that satisfies every other clause but not {}, so that "
                      "target may still matter.",
                      {free.empty() ? phrase("with no [free] variable") : phrase("with {}", {values(free)}),
                       label(event.target)});
    }

    Text operator()(const CandidateRefuted& event) const {
        return phrase(
            "With the target, a second SAT call finds no model{}, so {} follows from the formula.",
            {event.literals.empty() ? words(" at all") : phrase(" in which {}", {values(negationOf(event.literals))}),
             clause(event.clause)});
    }

    Text operator()(const CandidatePlugged& event) const {
        return phrase(
            "Setting {} satisfies the target and breaks nothing {}, so the [plug] {} keeps such [candidates|candidate] "
            "away.",
            {values(event.repair),
             event.literals.empty() ? words("anywhere") : phrase("wherever {}", {values(negationOf(event.literals))}),
             label(event.plug)});
    }

    Text operator()(const Finished& event) const {
        const std::vector<ClauseId>& solution = derivation().solution();
        if (!event.complete) {
            return phrase(
                "The run ends early: the clauses of H so far follow from the formula, but are not a whole [solution].");
        }
        if (solution.empty()) {
            return phrase("No [target] is left and none needed a new clause, so the [solution] H is empty: they were "
                          "[redundant] from the start.{}",
                          {aboutTheGoal()});
        }
        return phrase("No [target] is left, so the [solution] H is {}.{}",
                      {solution.size() == 1 ? clause(solution[0]) : labels(solution), aboutTheGoal()});
    }

private:
    bool isQuantified(Variable variable) const { return derivation().subject().problem.quantified[variable]; }

    Text aboutTheGoal() const {
        const Subject& subject = derivation().subject();
        if (!subject.goal) {
            return {};
        }
        const ClauseId own = derivation().clauseGivingGoal();
        return own == 0 ? phrase(" Your clause {} follows from H and the clauses that stay.",
                                 {clauseWords(subject, *subject.goal)})
               : derivation().literalsOf(own).size() == subject.goal->size()
                   ? phrase(" {} is your clause, {}.", {label(own), literals(own)})
                   : phrase(" Your clause {} follows from {}, which is part of it.",
                            {clauseWords(subject, *subject.goal), clause(own)});
    }

    Text ruleOf(const SequentDerived& event) const {
        switch (event.rule) {
        case SequentRule::Satisfied:
            return phrase("{} is satisfied by {}", {label(event.clause), values(event.conditional)});
        case SequentRule::Implied:
            return implied(event);
        case SequentRule::Blocked:
            return blocked(event.clause, event.variable, event.support, event.conditional);
        case SequentRule::Pure:
            break;
        }
        return phrase("{} needed a value of {}, but no clause stands in the way of that value any more",
                      {sequentLabel(event.premises.front()), variable(event.variable)});
    }

    Text implied(const SequentDerived& event) const {
        if (event.conditional.empty()) {
            return phrase("{} is [implied] by {}", {label(event.clause), clause(event.support[0])});
        }
        const bool isFalse = event.conditional.size() == derivation().literalsOf(event.support[0]).size();
        return phrase(isFalse ? "Where {}, {} is false, so there {} adds nothing and counts as [implied]"
                              : "Where {}, all that is left of {} is part of {}, which is therefore [implied]",
                      {values(event.conditional), label(event.support[0]), label(event.clause)});
    }

    Text excuse(ClauseId partner, ClauseId target, Variable pivot, const Assignment& holding) const {
        const Clause own = derivation().literalsOf(target);
        for (const Literal literal : derivation().literalsOf(partner)) {
            if (literal.variable() != pivot && std::ranges::count(own, ~literal) > 0) {
                return phrase("clashes with it on {} too", {variable(literal.variable())});
            }
        }
        for (const Literal literal : derivation().literalsOf(partner)) {
            if (literal.variable() != pivot && std::ranges::count(holding, literal) > 0) {
                return phrase("is satisfied by {}", {value(literal)});
            }
        }
        return phrase("is [redundant] here");
    }

    Text blocked(ClauseId target, Variable pivot, std::span<const ClauseId> partners, const Assignment& holding) const {
        Text why = words("no clause has the opposite literal");
        if (partners.size() == 1) {
            why = phrase("the only clause with the opposite literal, {}, {}",
                         {label(partners[0]), excuse(partners[0], target, pivot, holding)});
        } else if (!partners.empty()) {
            std::vector<Text> excuses(partners.size());
            for (std::size_t index = 0; index < std::min<std::size_t>(partners.size(), 4); ++index) {
                excuses[index] =
                    phrase("{} {}", {label(partners[index]), excuse(partners[index], target, pivot, holding)});
            }
            why = phrase("of the clauses with the opposite literal, {}{}",
                         {listed(excuses), words(partners.size() > 4 ? " likewise" : "")});
        }
        return phrase("{} is [blocked] at {}: {}", {label(target), variable(pivot), why});
    }
};

} // namespace

Text sentenceAt(const Derivation& derivation, Step step) {
    const Sentence sentence(derivation, step);
    return step == 0 ? sentence.problem() : std::visit(sentence, derivation.event(step));
}

} // namespace cutscope

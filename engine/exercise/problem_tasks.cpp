#include "engine/exercise/problem_tasks.h"

#include "engine/derivation/text.h"
#include "engine/exercise/answer_parser.h"
#include "engine/logic/clause.h"
#include "engine/logic/sat_solver.h"
#include "engine/pqe/qdimacs.h"
#include "engine/support/overloaded.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

enum class StepRule : std::uint8_t {
    Decision,
    Unit,
    Conflict,
    Resolution,
    Satisfied,
    Implied,
    Blocked,
    Join,
    Backtrack,
    Level
};
constexpr std::array stepRuleNames{"decision", "unit clause", "conflict", "resolution", "satisfied",
                                   "implied",  "blocked",     "join",     "backtrack",  "target level"};

Cnf unitsOf(const Assignment& values) {
    Cnf units;
    std::ranges::transform(values, std::back_inserter(units), [](Literal value) { return Clause{value}; });
    return units;
}

// An assignment that satisfies the premises and falsifies a clause of the conclusion, if there is one.
SatResult counterModel(const Cnf& premises, const Cnf& conclusion, Budget& budget) {
    SatSolver solver;
    solver.addAll(premises);
    SatResult answer{SatVerdict::Unsatisfiable, {}, {}};
    for (auto clause = conclusion.begin(); clause != conclusion.end() && answer.unsatisfiable(); ++clause) {
        answer = solver.solve(negationOf(*clause), budget);
    }
    return answer;
}

std::string modelWords(const Subject& subject, const SatResult& model, const std::function<bool(Variable)>& isShown) {
    Assignment values;
    for (Variable variable = 1; variable < subject.problem.endVariable(); ++variable) {
        values.insert(values.end(), isShown(variable) ? 1 : 0, Literal(variable, !model.holds(Literal(variable))));
    }
    return values.empty() ? "any values" : plainText(assignmentWords(subject, values));
}

// H is a solution just when the formula implies it and, beside F₂, it implies a known solution.
Mark markSolution(const Subject& subject, const Cnf& known, std::string_view answer, Budget& budget) {
    const PqeProblem& problem = subject.problem;
    const Cnf clauses = parseFormulas(subject, answer);
    if (!std::ranges::all_of(clauses, [&](const Clause& clause) { return problem.isFree(clause); })) {
        throw ClaimError(0, "H may mention free variables only");
    }
    const SatResult lost = counterModel(problem.clauses, clauses, budget);
    if (lost.satisfiable()) {
        return {Mark::Wrong, "It rules out too much: " + modelWords(subject, lost, [](Variable) { return true; }) +
                                 " satisfies all the clauses, and your H is false there."};
    }
    Cnf rest = problem.rest();
    rest.insert(rest.end(), clauses.begin(), clauses.end());
    const SatResult gained = counterModel(rest, known, budget);
    if (gained.satisfiable()) {
        return {Mark::Wrong, "It rules out too little: with " + modelWords(subject, gained, [&](Variable each) {
                                 return !problem.quantified[each];
                             }) + ", your H is true and F₂ can be satisfied, but F₁ ∧ F₂ cannot."};
    }
    return lost.unsatisfiable() && gained.unsatisfiable()
               ? Mark{Mark::Right, "With your H, ∃X[F₁ ∧ F₂] ≡ H ∧ ∃X[F₂] is proved."}
               : Mark();
}

// A step that the rules allow next. Values are given as unit clauses.
struct AllowedStep {
    StepRule rule = StepRule::Decision;
    std::optional<Cnf> result;
    std::string sentence = {};
};

std::optional<AllowedStep> stepOf(const Derivation& derivation, const TraceEvent& event) {
    using Found = std::optional<AllowedStep>;
    return std::visit(Overloaded{[](const Decided& each) -> Found {
                                     return AllowedStep{StepRule::Decision, unitsOf({each.literal})};
                                 },
                                 [](const Implied& each) -> Found {
                                     return AllowedStep{StepRule::Unit, unitsOf({each.literal})};
                                 },
                                 [&](const Conflict& each) -> Found {
                                     return AllowedStep{StepRule::Conflict, Cnf{derivation.literalsOf(each.clause)}};
                                 },
                                 [](const Resolved& each) -> Found {
                                     return AllowedStep{StepRule::Resolution, Cnf{each.literals}};
                                 },
                                 [](const SequentDerived& each) -> Found {
                                     return AllowedStep{each.rule == SequentRule::Satisfied ? StepRule::Satisfied
                                                        : each.rule == SequentRule::Implied ? StepRule::Implied
                                                                                            : StepRule::Blocked,
                                                        unitsOf(each.conditional)};
                                 },
                                 [](const Joined& each) -> Found {
                                     return AllowedStep{StepRule::Join, unitsOf(each.conditional)};
                                 },
                                 [](const TargetImplied&) -> Found {
                                     return AllowedStep{StepRule::Implied, std::nullopt};
                                 },
                                 [](const TargetBlocked& each) -> Found {
                                     return AllowedStep{StepRule::Blocked, Cnf{each.literals}};
                                 },
                                 [](const LevelOpened& each) -> Found {
                                     return AllowedStep{StepRule::Level, unitsOf({each.literal})};
                                 },
                                 [](const Backtracked&) -> Found {
                                     return AllowedStep{StepRule::Backtrack, std::nullopt};
                                 },
                                 [](const auto&) -> Found { return std::nullopt; }},
                      event);
}

// The solver's own step first. Where it propagates or decides, its order among equals is its own affair.
std::vector<AllowedStep> allowedSteps(const Derivation& derivation, Step step) {
    std::optional<AllowedStep> own =
        step < derivation.lastStep() ? stepOf(derivation, derivation.event(step + 1)) : std::nullopt;
    if (!own) {
        throw TaskError("the next step applies no rule; mark another step");
    }
    own->sentence = plainText(sentenceAt(derivation, step + 1));
    std::vector<AllowedStep> all{*own};
    for (const Literal literal : decisionAfter(derivation, step).value_or(OpenDecision()).allowed) {
        all.push_back({StepRule::Decision, unitsOf({literal}), "The rules allow that decision too."});
    }
    const StepState state = derivation.stateAt(step);
    const bool propagates = own->rule == StepRule::Unit || own->rule == StepRule::Conflict;
    for (const ClauseId clause : std::span(derivation.formulaClauses()).first(propagates ? state.clauseCount : 0)) {
        const ClauseRole role = derivation.roleAt(clause, step);
        Clause open = derivation.literalsOf(clause);
        std::erase_if(open, [&](Literal in) { return state.valueOf(in) == false; });
        if (role == ClauseRole::Absent || role == ClauseRole::Removed || open.size() > 1 ||
            (open.size() == 1 && state.valueOf(open[0]))) {
            continue;
        }
        all.push_back({open.empty() ? StepRule::Conflict : StepRule::Unit,
                       Cnf{open.empty() ? derivation.literalsOf(clause) : open},
                       derivation.labelOf(clause, step) + (open.empty() ? " is false" : " is unit") +
                           " here, though the solver takes another step first."});
    }
    return all;
}

Mark markRule(const std::vector<AllowedStep>& allowed, const std::string& values, std::string_view answer) {
    const auto* named =
        std::ranges::find(stepRuleNames, trimmed(answer), [](const char* name) { return std::string_view(name); });
    if (named == stepRuleNames.end()) {
        throw ClaimError(0, "there is no rule " + inQuotes(answer));
    }
    const auto step =
        std::ranges::find(allowed, static_cast<StepRule>(named - stepRuleNames.begin()), &AllowedStep::rule);
    return step != allowed.end() ? Mark{Mark::Right, step->sentence}
                                 : Mark{Mark::Wrong, "With " + values + ", that rule is not the one to apply next."};
}

Mark markResult(const Subject& subject, const std::vector<AllowedStep>& allowed, std::string_view answer,
                Budget& budget) {
    const Cnf clauses = parseFormulas(subject, answer);
    std::optional<Mark> wrong;
    for (const AllowedStep& step : allowed) {
        const SatResult tooWeak = counterModel(clauses, step.result.value(), budget);
        const SatResult apart = tooWeak.unsatisfiable() ? counterModel(*step.result, clauses, budget) : tooWeak;
        if (!apart.satisfiable()) {
            return apart.unsatisfiable() ? Mark{Mark::Right, step.sentence} : Mark();
        }
        const auto isMentioned = [&](Variable variable) {
            const auto has = [variable](const Clause& clause) {
                return std::ranges::count(clause, variable, &Literal::variable) > 0;
            };
            return std::ranges::any_of(clauses, has) || std::ranges::any_of(*step.result, has);
        };
        wrong = wrong.value_or(
            Mark{Mark::Wrong, "With " + modelWords(subject, apart, isMentioned) +
                                  (tooWeak.satisfiable() ? ", your answer is true and the step’s result is false."
                                                         : ", your answer is false and the step’s result is true.")});
    }
    return wrong.value();
}

} // namespace

std::vector<std::string> ruleNames() {
    return {stepRuleNames.begin(), stepRuleNames.end()};
}

Marker problemMarker(const Task& task, const ProblemSetting& setting, Budget& budget) {
    Subject posed = subjectOf(parseQdimacs(*setting.file.content, setting.file.path, budget), setting.options);
    std::erase_if(posed.options.decisions,
                  [&](const auto& each) { return each.second.variable() >= posed.problem.endVariable(); });
    const auto subject = std::make_shared<const Subject>(std::move(posed));
    if (task.kind == TaskKind::Solution) {
        const PqeResult known = takeOut(subject->problem, {PqeSolver::Sat, false, {}}, budget);
        if (known.outcome != PqeOutcome::Solved) {
            throw ReadingStopped();
        }
        return [subject, known](std::string_view answer, Budget& own) {
            return markSolution(*subject, known.solution, answer, own);
        };
    }
    const Derivation derivation = derive(subject, budget);
    if (budget.interrupted()) {
        throw ReadingStopped();
    }
    const Step step = findStep(derivation, setting.step);
    if (anchorOf(derivation, step) != setting.step) {
        throw TaskError("the solver no longer takes the step that was marked");
    }
    const std::vector<AllowedStep> allowed = allowedSteps(derivation, step);
    if (task.kind == TaskKind::Rule) {
        Assignment values;
        std::ranges::transform(derivation.stateAt(step).trail, std::back_inserter(values), &AssignedLiteral::literal);
        return [allowed, words = values.empty() ? "no value assigned" : plainText(assignmentWords(*subject, values))](
                   std::string_view answer, Budget& /*own*/) { return markRule(allowed, words, answer); };
    }
    if (!allowed[0].result) {
        throw TaskError("the next step gives no value and no clause; mark another step");
    }
    return
        [subject, allowed](std::string_view answer, Budget& own) { return markResult(*subject, allowed, answer, own); };
}

} // namespace cutscope

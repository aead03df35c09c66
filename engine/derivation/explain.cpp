#include "engine/derivation/explain.h"

#include "engine/derivation/premises.h"
#include "engine/derivation/relation_reason.h"
#include "engine/derivation/short_reason.h"
#include "engine/derivation/text.h"
#include "engine/logic/clause.h"
#include "engine/relaxation/cut_problem.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/over_time/register_relations.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

// About a fifth of a second, and far more steps than anyone reads.
constexpr std::uint64_t mostStepsWorthTracing = 400'000;

Subject subjectFor(const CircuitPair& pair, CutProblem piece, CutIndex cut, PqeSolver solver) {
    Subject subject;
    for (Variable variable = 0; variable < piece.problem.endVariable(); ++variable) {
        const SignalId signal = piece.signalOf[variable];
        subject.names.push_back(signal != 0 ? signalText(pair, signal) : "t" + std::to_string(variable));
    }
    subject.problem = std::move(piece.problem);
    subject.signalOf = std::move(piece.signalOf);
    subject.gateOf = std::move(piece.gateOf);
    subject.options.solver = solver;
    subject.cut = cut;
    subject.onRequest = true;
    return subject;
}

// Whether the solver ends in good time, and then whether one of its clauses is the goal or a part of it.
std::optional<bool> reachesGoal(const Subject& subject, Budget& budget) {
    Budget trial = budget.share(mostStepsWorthTracing);
    const PqeResult result = takeOut(subject.problem, subject.options, trial);
    if (result.outcome != PqeOutcome::Solved) {
        return std::nullopt;
    }
    return std::ranges::any_of(result.solution,
                               [&](const Clause& clause) { return std::ranges::includes(*subject.goal, clause); });
}

Subject pieceFor(const CircuitPair& pair, const Premises& premises, const Clause& clause, CutIndex cut,
                 PqeSolver solver) {
    CutProblemBuilder builder(
        pair.netlist, [&](SignalId signal) { return std::ranges::count(clause, signal, &Literal::variable) > 0; });
    for (const Clause& premise : premises.clauses) {
        builder.addTarget(premise);
    }
    for (const SignalId gate : premises.gates) {
        builder.addGate(gate);
    }
    Clause goal = builder.translated(clause);
    normalize(goal);
    Subject subject = subjectFor(pair, builder.take(), cut, solver);
    subject.goal = std::move(goal);
    return subject;
}

Explanation deriveOnCut(const CircuitPair& pair, const CheckResult& result, const Clause& clause, CutIndex cut,
                        PqeSolver solver, Budget& budget) {
    const std::optional<Premises> premises = findPremises(pair, result, clause, cut, budget);
    if (!premises) {
        return {nullptr, false, "The search for the clause's premises was stopped."};
    }
    if (!premises->suffice) {
        return {nullptr, false,
                "This clause does not follow within one cycle from the relations before it. It holds at the start, and "
                "an induction over " +
                    countOf(result.overTime->depth, "cycle") + " of both circuits restores it."};
    }
    Subject subject = pieceFor(pair, *premises, clause, cut, solver);
    std::string note = "Derived on request, from " + countOf(premises->gates.size(), "gate") + " and " +
                       countOf(premises->clauses.size(), "clause") + " of earlier cuts.";
    std::optional<bool> reached = premises->minimal ? reachesGoal(subject, budget) : std::nullopt;
    if (reached == false) {
        // A solution may leave out what the gates imply anyway, and here that would be the clause itself.
        Subject whole = subject;
        whole.problem.takenOut.assign(whole.problem.clauses.size(), true);
        if (reachesGoal(whole, budget) == true) {
            subject = std::move(whole);
            note += " The gates' clauses are targets too, since the clause would otherwise count as noise.";
        } else {
            note += " The solver ends in clauses that imply this one together.";
        }
    }
    const bool tooLarge = !reached && solver != PqeSolver::Sat;
    note += tooLarge ? " That piece is too large to follow with " + std::string(solverTitle(solver)) +
                           "; the SAT-based solver takes far fewer steps."
                     : "";
    return {std::make_shared<const Subject>(std::move(subject)), tooLarge, note};
}

Explanation explainThroughACycle(const CircuitPair& pair, const CheckResult& result, const Clause& clause,
                                 PqeSolver solver, Budget& budget) {
    std::optional<Clause> later = oneCycleLater(pair, clause);
    if (!later || !normalize(*later) || result.cuts->count == 1) {
        return {nullptr, false,
                "This clause holds at the start, and the induction restores it. There are no gates to follow it "
                "through, or a register of it may take an x or rest."};
    }
    Explanation explanation = deriveOnCut(pair, result, *later, result.cuts->count - 1, solver, budget);
    if (explanation.subject) {
        explanation.note = "It holds at the start. One cycle later it reads " + joined(clauseText(pair, *later)) +
                           ". " + explanation.note;
    }
    return explanation;
}

} // namespace

std::optional<std::size_t> relationWith(const CheckResult& result, const Clause& clause) {
    std::optional<std::size_t> found;
    for (std::size_t index = 0; index < result.relations.size(); ++index) {
        const Relation& relation = result.relations[index];
        const auto isMentioned = [&](Literal literal) { return relation.mentions(literal.variable()); };
        const auto isSame = [&](const Clause& other) { return std::ranges::is_permutation(other, clause); };
        if ((!found || relation.cuts.first < result.relations[*found].cuts.first) &&
            std::ranges::all_of(clause, isMentioned) && std::ranges::any_of(relation.clauses(), isSame)) {
            found = index;
        }
    }
    return found;
}

Explanation withShortReason(const CircuitPair& pair, const CheckResult& result, Explanation explanation,
                            Budget& budget) {
    if (!explanation.subject || !explanation.subject->goal) {
        return explanation;
    }
    Clause clause;
    for (const Literal literal : *explanation.subject->goal) {
        clause.emplace_back(explanation.subject->signalOf[literal.variable()], literal.negated());
    }
    const std::optional<std::size_t> relation = relationWith(result, clause);
    std::optional<ShortReason> reason =
        relation ? relationReason(pair, result, result.relations[*relation], clause) : std::nullopt;
    reason = reason ? reason : shortReason(pair, *explanation.subject, budget);
    if (reason) {
        auto subject = std::make_shared<Subject>(*explanation.subject);
        subject->reason = std::make_shared<const ShortReason>(std::move(*reason));
        explanation.subject = std::move(subject);
    }
    return explanation;
}

Explanation explainClause(const CircuitPair& pair, const CheckResult& result, const Clause& clause, PqeSolver solver,
                          Budget& budget) {
    const std::optional<std::size_t> relation = relationWith(result, clause);
    if (!relation) {
        return {nullptr, false, "This clause is on no cut of this run."};
    }
    const CutIndex cut = result.relations[*relation].cuts.first;
    if (cut == 0 && result.relations[*relation].evidence == Evidence::Induction) {
        return explainThroughACycle(pair, result, clause, solver, budget);
    }
    if (cut == 0) {
        return {nullptr, false,
                "This clause needs no derivation: it says that both circuits get the same input, which is where every "
                "proof starts."};
    }
    return deriveOnCut(pair, result, clause, cut, solver, budget);
}

Explanation explainCut(const CircuitPair& pair, const CheckResult& result, const CheckOptions& run, CutIndex cut,
                       PqeSolver solver) {
    constexpr std::size_t mostClausesWorthTracing = 400;
    if (cut == 0 && pair.machine) {
        return {nullptr, false, "H₀ holds by induction. Explain one of its clauses to follow it through a cycle."};
    }
    if (cut == 0) {
        return {nullptr, false, "H₀ needs no derivation: it says that both circuits get the same input."};
    }
    Cnf previous = result.sortedClausesOn(run.strategy == Strategy::Range ? 0 : cut - 1);
    Subject subject = subjectFor(
        pair, terminationProblem(pair, *result.cuts, cut, cut, withoutSubsumed(std::move(previous)), {}), cut, solver);
    const bool tooLarge = solver != PqeSolver::Sat && subject.problem.clauses.size() > mostClausesWorthTracing;
    std::string note = "Derived on request: the previous formula is taken out from under all the gates below this cut.";
    note += tooLarge ? " With " + countOf(subject.problem.clauses.size(), "clause") +
                           " that is too large to follow; explain one clause, or try the SAT-based solver."
                     : "";
    return {std::make_shared<const Subject>(std::move(subject)), tooLarge, note};
}

const SolverRun* runBehind(const CheckResult& result, CutIndex cut, const std::optional<Clause>& clause) {
    Clause sorted = clause.value_or(Clause());
    normalize(sorted);
    const auto isIt = [&](const std::shared_ptr<const SolverRun>& run) {
        return clause ? std::ranges::count(run->clauses, sorted) > 0 : run->gate == 0 && run->cut == cut;
    };
    if (clause) {
        const std::optional<std::size_t> relation = relationWith(result, *clause);
        const auto first = std::ranges::find_if(result.runs, isIt);
        return relation && result.relations[*relation].evidence == Evidence::Pqe && first != result.runs.end()
                   ? first->get()
                   : nullptr;
    }
    const auto last = std::find_if(result.runs.rbegin(), result.runs.rend(), isIt);
    return last != result.runs.rend() ? last->get() : nullptr;
}

Explanation explainRun(const CircuitPair& pair, const SolverRun& run, const std::optional<Clause>& clause) {
    Subject subject = subjectFor(pair, run.piece, run.cut, run.solver);
    subject.onRequest = false;
    subject.stepLimit = run.stepLimit;
    if (clause) {
        Clause& goal = subject.goal.emplace();
        for (const Literal literal : *clause) {
            const auto variable = std::ranges::find(subject.signalOf, literal.variable()) - subject.signalOf.begin();
            goal.emplace_back(static_cast<Variable>(variable), literal.negated());
        }
        normalize(goal);
    }
    std::string note = run.gate != 0 ? "These are the steps that the run took to define " + signalText(pair, run.gate)
                                     : "These are the steps that the run took on this cut";
    note += run.outcome == PqeOutcome::Solved ? "." : ", until its budget ended.";
    note += run.gate != 0 ? " It then shortened the clauses, and completed them where values cannot occur."
                          : " It then shortened the clauses.";
    return {std::make_shared<const Subject>(std::move(subject)), false, note};
}

} // namespace cutscope

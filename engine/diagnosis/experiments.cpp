#include "engine/diagnosis/experiments.h"

#include "engine/diagnosis/quick_relations.h"
#include "engine/diagnosis/sum_claim.h"
#include "engine/diagnosis/termination_loop.h"
#include "engine/logic/clause.h"
#include "engine/relaxation/claim_parser.h"
#include "engine/relaxation/clause_formula.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/gathered_definitions.h"
#include "engine/relaxation/relaxed_pair.h"

#include <utility>

namespace cutscope {

namespace {

// Both circuits on equal inputs, with all that is cheap to know about them: a claim about two deep signals would
// otherwise be as hard as the whole miter.
class ClaimProver {
public:
    ClaimProver(const CircuitPair& pair, const CheckResult& result, Budget& budget)
        : m_equal(pair), m_lemmas(quickRelations(pair, budget)) {
        m_equal.solver().add({m_equal.equalInputs()});
        m_equal.encodeOutputs();
        m_equal.addLemmas(m_lemmas);
        m_equal.addLemmas(result.relations);
    }

    SatResult refute(const Clause& clause, Budget& budget) {
        SatResult answer = m_equal.solve(negationOf(clause), Inputs::Equal, budget);
        if (answer.unsatisfiable()) {
            m_equal.add({clause});
        }
        return answer;
    }

    std::vector<bool> inputOf(const SatResult& model) const { return m_equal.inputOf(model, Side::Left); }
    std::span<const Relation> lemmas() const { return m_lemmas; }

private:
    RelaxedPair m_equal;
    std::vector<Relation> m_lemmas;
};

std::optional<SignalId> signalOffCut(const Clause& clause, const Cuts& cuts, CutIndex cut) {
    const auto off = std::ranges::find_if(clause, [&](Literal in) {
        return in.variable() >= cuts.spans.size() || !cuts.spans[in.variable()].contains(cut);
    });
    return off != clause.end() ? std::optional(off->variable()) : std::nullopt;
}

ClaimResult offTheCut(const CircuitPair& pair, const CheckResult& result, CutIndex cut, std::string_view text,
                      SignalId off) {
    const CutSpan span = result.cuts->spans[off];
    const std::string where = span.first == span.last
                                  ? "cut " + std::to_string(span.first)
                                  : "cuts " + std::to_string(span.first) + " to " + std::to_string(span.last);
    const std::size_t column = text.find(pair.netlist.name(off));
    return {ClaimResult::Unreadable,
            signalText(pair, off) + " is not on cut " + std::to_string(cut) + "; it lies on " + where + ".",
            {},
            {},
            column};
}

ClaimResult unreadable(const ClaimError& error) {
    return {ClaimResult::Unreadable, "Cannot read this: " + std::string(error.what()) + ".", {}, {}, error.column};
}

ClaimResult unsettled() {
    return {ClaimResult::OutOfBudget, "Neither proved nor refuted in the time given, so it was not added.", {}, {}, 0};
}

ClaimResult trySum(const CircuitPair& pair, const CheckResult& result, CutIndex cut, std::string_view text,
                   Budget& budget) {
    CutSum sum;
    try {
        sum = parseSum(pair, text, cut);
    } catch (const ClaimError& error) {
        return unreadable(error);
    }
    for (const CutSum::Part& part : sum.parts) {
        if (part.signal != 0 && !result.cuts->spans[part.signal].contains(cut)) {
            return offTheCut(pair, result, cut, text, part.signal);
        }
    }
    const Elimination proof = proveSum(pair, result, sum, budget);
    if (proof.outcome == Elimination::Outcome::NotZero) {
        ClaimResult refuted{
            ClaimResult::Refuted, "Refuted: on this input, the two sides of the sum differ.", {}, {}, 0};
        std::ranges::transform(std::span(proof.input).first(pair.inputs.size()), std::back_inserter(refuted.input),
                               [](std::optional<bool> value) { return value.value_or(false); });
        return refuted;
    }
    return proof.outcome == Elimination::Outcome::Zero ? ClaimResult{ClaimResult::Proved,
                                                                     "Proved for all equal inputs.",
                                                                     {cut, {}, false, {std::string(text)}},
                                                                     {},
                                                                     0}
                                                       : unsettled();
}

} // namespace

CheckResult withExperiments(const CircuitPair& pair, CheckResult result, std::span<const Experiment> experiments) {
    for (const Experiment& experiment : experiments) {
        for (const std::string& text : experiment.sums) {
            result.sums.push_back(std::make_shared<const CutSum>(parseSum(pair, text, experiment.cut)));
        }
        Cnf formula = result.sortedClausesOn(experiment.cut);
        std::ranges::sort(formula);
        Cnf fresh = experiment.clauses;
        std::erase_if(
            fresh, [&](Clause& clause) { return !normalize(clause) || std::ranges::binary_search(formula, clause); });
        formula.insert(formula.end(), fresh.begin(), fresh.end());
        CutSummary& summary = result.summaries[experiment.cut];
        for (Relation& relation : withWideDefinitions(pair, ClauseFormula(pair, std::move(fresh)).asRelations())) {
            relation.evidence = Evidence::Experiment;
            relation.cuts = {experiment.cut, experiment.cut};
            summary.clauseCount += relation.clauseCount();
            result.relations.push_back(std::move(relation));
        }
        if (!pair.machine &&
            (experiment.terminates ||
             ClauseFormula(pair, std::move(formula)).definesOneSideOf(result.cuts->signalsOn(experiment.cut)))) {
            summary.status = CutStatus::Exact;
        }
    }
    return result;
}

std::vector<Experiment> provedAgain(const CircuitPair& pair, const CheckResult& result,
                                    std::vector<Experiment> experiments, Budget& budget) {
    std::erase_if(experiments, [&](const Experiment& each) { return each.cut < 0 || each.cut >= result.cuts->count; });
    if (experiments.empty()) {
        return experiments;
    }
    ClaimProver prover(pair, result, budget);
    for (std::size_t index = 0; index < experiments.size(); ++index) {
        Experiment& experiment = experiments[index];
        std::erase_if(experiment.clauses, [&](const Clause& clause) {
            return signalOffCut(clause, *result.cuts, experiment.cut) || !prover.refute(clause, budget).unsatisfiable();
        });
        std::erase_if(experiment.sums, [&](const std::string& text) {
            return trySum(pair, result, experiment.cut, text, budget).outcome != ClaimResult::Proved;
        });
        if (std::exchange(experiment.terminates, false)) {
            const CheckResult sofar = withExperiments(pair, result, std::span(experiments).first(index + 1));
            experiment.terminates =
                TerminationLoop(pair, sofar, experiment.cut, prover.lemmas()).next(budget).outcome ==
                TerminationStep::Terminated;
        }
    }
    std::erase_if(experiments,
                  [](const Experiment& each) { return each.clauses.empty() && each.sums.empty() && !each.terminates; });
    return experiments;
}

ClaimResult tryClaim(const CircuitPair& pair, const CheckResult& result, CutIndex cut, std::string_view text,
                     Budget& budget) {
    if (isSumClaim(pair, text)) {
        return trySum(pair, result, cut, text, budget);
    }
    Cnf clauses;
    try {
        clauses = parseClaim(pair, text);
    } catch (const ClaimError& error) {
        return unreadable(error);
    }
    for (const Clause& clause : clauses) {
        if (const std::optional<SignalId> off = signalOffCut(clause, *result.cuts, cut)) {
            return offTheCut(pair, result, cut, text, *off);
        }
    }
    if (clauses.empty()) {
        return {ClaimResult::Unreadable, "This is true whatever the signals are, so it adds nothing.", {}, {}, 0};
    }
    ClaimProver prover(pair, result, budget);
    for (const Clause& clause : clauses) {
        const SatResult answer = prover.refute(clause, budget);
        if (answer.satisfiable()) {
            return {ClaimResult::Refuted,
                    "Refuted: on this input, " + joined(clauseText(pair, clause)) + " is false.",
                    {},
                    prover.inputOf(answer),
                    0};
        }
        if (!answer.unsatisfiable()) {
            return unsettled();
        }
    }
    return {ClaimResult::Proved, "Proved for all equal inputs.", {cut, std::move(clauses), false}, {}, 0};
}

} // namespace cutscope

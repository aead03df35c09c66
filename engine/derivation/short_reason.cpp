#include "engine/derivation/short_reason.h"

#include "engine/derivation/phrase.h"
#include "engine/relaxation/formula_text.h"

#include <algorithm>
#include <set>
#include <stdexcept>
#include <utility>

namespace cutscope {

namespace {

constexpr std::size_t mostCasesOfAReason = mostLinesOfAReason - 2;
constexpr std::size_t mostStepsOfACase = 12;
constexpr std::size_t mostClausesOfAReason = 120;
constexpr int deepestCase = 3;

// A value, and the clause that forces it; 0 for an assumption.
struct ForcedValue {
    Literal literal;
    ClauseId clause = 0;
};

// Assumptions, the values that they force, and a clause that is then false.
struct RefutedCase {
    Assignment assumed;
    std::vector<ForcedValue> steps;
    ClauseId conflict = 0;
};

using RefutedCases = std::vector<RefutedCase>;

// The literals of the clause that these values leave open, and nothing if they satisfy it.
std::optional<Clause> openLiterals(const Clause& clause, const std::vector<ForcedValue>& trail) {
    Clause open;
    for (const Literal literal : clause) {
        if (std::ranges::count(trail, literal, &ForcedValue::literal) != 0) {
            return std::nullopt;
        }
        open.insert(open.end(), std::ranges::count(trail, ~literal, &ForcedValue::literal) == 0 ? 1 : 0, literal);
    }
    return open;
}

class CaseSearch {
public:
    CaseSearch(const Cnf& clauses, Budget& budget) : m_clauses(clauses), m_budget(budget) {}

    // The fewest cases, if there are at most `most`.
    std::optional<RefutedCases> refute(std::vector<ForcedValue> trail, std::size_t most, int depth) {
        if (const ClauseId conflict = propagate(trail); conflict != 0) {
            RefutedCase only = neededFor(trail, conflict);
            return only.steps.size() <= mostStepsOfACase ? std::optional(RefutedCases{std::move(only)}) : std::nullopt;
        }
        std::set<Variable> open;
        for (const Clause& clause : depth > 0 ? std::span(m_clauses) : std::span<const Clause>()) {
            std::ranges::for_each(openLiterals(clause, trail).value_or(Clause()),
                                  [&](Literal literal) { open.insert(literal.variable()); });
        }
        std::optional<RefutedCases> best;
        for (auto variable = open.begin(); variable != open.end() && most >= 2 && m_budget.spend(); ++variable) {
            trail.push_back({Literal(*variable, true)});
            std::optional<RefutedCases> low = refute(trail, most - 1, depth - 1);
            trail.back() = {Literal(*variable)};
            const std::optional<RefutedCases> high = low ? refute(trail, most - low->size(), depth - 1) : std::nullopt;
            trail.pop_back();
            if (low && high) {
                low->insert(low->end(), high->begin(), high->end());
                most = low->size() - 1;
                best = std::move(low);
            }
        }
        return best;
    }

private:
    ClauseId propagate(std::vector<ForcedValue>& trail) const {
        for (std::size_t before = 0; std::exchange(before, trail.size()) != trail.size();) {
            for (ClauseId clause = 1; clause <= m_clauses.size(); ++clause) {
                const std::optional<Clause> open = openLiterals(m_clauses[clause - 1], trail);
                if (open && open->empty()) {
                    return clause;
                }
                if (open && open->size() == 1) {
                    trail.push_back({open->front(), clause});
                }
            }
        }
        return 0;
    }

    RefutedCase neededFor(const std::vector<ForcedValue>& trail, ClauseId conflict) const {
        RefutedCase refuted{{}, {}, conflict};
        Clause needed = m_clauses[conflict - 1];
        for (auto step = trail.rbegin(); step != trail.rend(); ++step) {
            if (step->clause == 0) {
                refuted.assumed.insert(refuted.assumed.begin(), step->literal);
            } else if (std::ranges::count(needed, ~step->literal) != 0) {
                refuted.steps.insert(refuted.steps.begin(), *step);
                std::ranges::copy(m_clauses[step->clause - 1], std::back_inserter(needed));
            }
        }
        return refuted;
    }

    const Cnf& m_clauses;
    Budget& m_budget;
};

// Reads the case again as a student would, using nothing but what it states.
void checkCase(const Cnf& clauses, const RefutedCase& refuted) {
    std::vector<ForcedValue> known;
    std::ranges::transform(refuted.assumed, std::back_inserter(known),
                           [](Literal literal) { return ForcedValue{literal}; });
    bool follows = true;
    for (const ForcedValue& step : refuted.steps) {
        follows = follows && openLiterals(clauses[step.clause - 1], known) == Clause{step.literal};
        known.push_back(step);
    }
    if (!follows || openLiterals(clauses[refuted.conflict - 1], known) != Clause()) {
        throw std::logic_error("a step of a short reason does not follow");
    }
}

class ReasonWriter {
public:
    ReasonWriter(const CircuitPair& pair, const Subject& subject, Assignment supposed)
        : m_pair(pair), m_subject(subject), m_supposed(std::move(supposed)) {}

    ShortReason write(const RefutedCases& cases, const Clause& goal) && {
        m_reason.lines.push_back(
            {phrase("Suppose that the clause is false: {}.", {assignmentWords(m_subject, m_supposed)}), m_supposed,
             m_supposed});
        // One case is written a step to a line, if there is room.
        const bool isSpread = cases.size() == 1 && cases[0].steps.size() + 3 <= mostLinesOfAReason;
        for (const RefutedCase& refuted : cases) {
            const Assignment own(refuted.assumed.begin() + std::ssize(m_supposed), refuted.assumed.end());
            ReasonLine line{own.empty() ? words("Then ") : phrase("If {}, then ", {assignmentWords(m_subject, own)}),
                            refuted.assumed, refuted.assumed};
            for (const ForcedValue& step : refuted.steps) {
                extend(line.text, phrase(isSpread ? "{} by {}." : "{} by {}, ",
                                         {assignmentWords(m_subject, {step.literal}), use(step.clause, line)}));
                line.values.push_back(step.literal);
                if (isSpread) {
                    m_reason.lines.push_back(std::exchange(line, {words("Then "), line.assumed, line.values}));
                }
            }
            extend(line.text,
                   phrase(isSpread || refuted.steps.empty() ? "{} is contradicted." : "and {} is contradicted.",
                          {use(refuted.conflict, line)}));
            m_reason.lines.push_back(std::move(line));
        }
        m_reason.lines.push_back({phrase(cases.size() == 1 ? "So {} holds." : "No case is left, so {} holds.",
                                         {clauseWords(m_subject, goal)}),
                                  {},
                                  {}});
        for (const SignalId gate : m_gates) {
            m_reason.gates.push_back(gateEquation(m_pair, gate));
        }
        for (const ClauseId premise : m_premises) {
            m_reason.premises.push_back(
                phrase("{} = {}", {labelOf(premise), clauseWords(m_subject, m_subject.problem.clauses[premise - 1])}));
        }
        return std::move(m_reason);
    }

private:
    static Text labelOf(ClauseId clause) { return {{"C" + std::to_string(clause), RunKind::Clause, clause}}; }

    Text use(ClauseId clause, ReasonLine& line) {
        line.clauses.push_back(clause);
        if (const SignalId gate = m_subject.gateOf[clause - 1]; gate != 0) {
            m_gates.insert(gate);
            return words("gate " + signalText(m_pair, gate));
        }
        m_premises.insert(clause);
        return labelOf(clause);
    }

    const CircuitPair& m_pair;
    const Subject& m_subject;
    Assignment m_supposed;
    ShortReason m_reason;
    std::set<SignalId> m_gates;
    std::set<ClauseId> m_premises;
};

} // namespace

Text gateEquation(const CircuitPair& pair, SignalId gate) {
    return words(signalText(pair, gate) + " = " + joined(gateText(pair, gate)));
}

std::optional<ShortReason> shortReason(const CircuitPair& pair, const Subject& subject, Budget& budget) {
    constexpr std::uint64_t mostSplitsTried = 4000;
    const Cnf& clauses = subject.problem.clauses;
    if (!subject.goal || subject.goal->empty() || clauses.size() > mostClausesOfAReason ||
        subject.gateOf.size() != clauses.size()) {
        return std::nullopt;
    }
    Assignment supposed;
    std::vector<ForcedValue> trail;
    for (const Literal literal : *subject.goal) {
        trail.push_back({supposed.emplace_back(~literal)});
    }
    Budget share = budget.share(mostSplitsTried);
    std::optional<RefutedCases> cases;
    for (int depth = 0; depth <= deepestCase && !cases; ++depth) {
        cases = CaseSearch(clauses, share).refute(trail, mostCasesOfAReason, depth);
    }
    if (!cases) {
        return std::nullopt;
    }
    std::ranges::for_each(*cases, [&](const RefutedCase& refuted) { checkCase(clauses, refuted); });
    return ReasonWriter(pair, subject, std::move(supposed)).write(*cases, *subject.goal);
}

} // namespace cutscope

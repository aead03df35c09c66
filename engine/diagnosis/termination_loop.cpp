#include "engine/diagnosis/termination_loop.h"

#include "engine/circuit/patterns.h"
#include "engine/diagnosis/candidates.h"
#include "engine/logic/clause.h"
#include "engine/relaxation/relaxed_pair.h"

#include <bit>
#include <utility>

namespace cutscope {

namespace {
// Simulation proposes inputs that differ in few places, which make the clearest witnesses. After this many rounds or
// dismissals with no witness, the complete search takes over for good.
constexpr int fruitlessRounds = 12;
constexpr int conflictsForAGuess = 2000;
constexpr int conflictsForShortening = 100;
// Enumeration simulates every input.
constexpr std::size_t mostEvaluationsEnumerated = std::size_t{1} << 32;
} // namespace

struct TerminationLoop::Parts {
    Parts(const CircuitPair& circuits, const CheckResult& result, CutIndex index)
        : pair(circuits), cut(result.cuts->signalsOn(index)), formula(result.clausesOn(index)),
          equal(circuits, SatWorkload::ManyEasyCalls) {
        // The deepest signals first, so that a core is made of what is near the cut.
        std::ranges::stable_sort(cut, std::greater(), [&](SignalId signal) { return result.cuts->level(signal); });
    }

    std::optional<Witness> guessCandidate() {
        std::vector<Word> values(pair.netlist.endId());
        const unsigned rarity =
            std::bit_width(pair.inputs.size()) - std::min<unsigned>(std::bit_width(pair.inputs.size()) - 1, misses / 4);
        for (const PortPair& input : pair.inputs) {
            values[input.left] = random();
            values[input.right] = values[input.left] ^ (input.left != 0 ? sparseWord(random, rarity) : 0);
        }
        Word unequal = 0;
        for (const PortPair& input : pair.inputs) {
            unequal |= input.left != 0 && input.right != 0 ? values[input.left] ^ values[input.right] : 0;
        }
        simulate(pair.netlist, values);
        for (const Cnf* clauses : {&formula, &shown}) {
            for (const Clause& clause : *clauses) {
                unequal &= valueOf(values, clause);
            }
        }
        if (unequal == 0) {
            return std::nullopt;
        }
        Witness witness;
        for (const PortPair& input : pair.inputs) {
            witness.left.push_back(
                (values[input.left != 0 ? input.left : input.right] >> std::countr_zero(unequal) & 1) != 0);
            witness.right.push_back(
                (values[input.right != 0 ? input.right : input.left] >> std::countr_zero(unequal) & 1) != 0);
        }
        return witness;
    }

    // Put off until the first question, which a budget that has ended never asks.
    void encodeOnce() {
        if (std::exchange(isEncoded, true)) {
            return;
        }
        equal.solver().add({equal.equalInputs()});
        std::ranges::for_each(cut, [this](SignalId signal) { equal.encodeCone(signal); });
        equal.addLemmas(std::exchange(lemmas, {}));
    }

    // Asks whether equal inputs give the candidate's cut values, and if none do, gives it its clause.
    SatResult confirm(Witness& candidate, Budget& budget, int conflictLimit) {
        const std::vector<bool> values = valuesUnder(pair, candidate);
        std::vector<Literal> onCut;
        for (const SignalId signal : cut) {
            onCut.emplace_back(signal, !values[signal]);
        }
        budget.spend(pair.netlist.endId() / 256);
        SatResult answer = equal.solve(onCut, Inputs::Equal, budget, conflictLimit);
        if (answer.unsatisfiable()) {
            Clause core = equal.solver().minimizeCore(answer.core, budget, conflictsForShortening);
            std::erase(core, equal.equalInputs());
            candidate.excluding = negationOf(std::move(core));
            normalize(candidate.excluding);
            lastValues = negationOf(std::move(onCut));
        }
        return answer;
    }

    std::optional<Witness> guessWitness(Budget& budget) {
        for (; misses < fruitlessRounds && !pair.inputs.empty() && budget.spend(); ++misses) {
            std::optional<Witness> candidate = guessCandidate();
            if (candidate && confirm(*candidate, budget, conflictsForAGuess).unsatisfiable()) {
                misses = 0;
                return candidate;
            }
        }
        return std::nullopt;
    }

    std::optional<Witness> searchWitness(Budget& budget) {
        if (!search) {
            const bool isSmall = pair.inputs.size() <= mostInputsEnumerated &&
                                 std::size_t{pair.netlist.endId()} << pair.inputs.size() <= mostEvaluationsEnumerated;
            search = isSmall ? enumeratedCandidates(pair, cut) : satCandidates(pair, cut);
            for (const Cnf* clauses : {&formula, &shown}) {
                std::ranges::for_each(*clauses, [this](const Clause& clause) { search->add(clause); });
            }
        }
        while (std::optional<Witness> candidate = search->next(budget)) {
            const SatResult answer = confirm(*candidate, budget, SatSolver::noConflictLimit);
            if (!answer.satisfiable()) {
                return answer.unsatisfiable() ? candidate : std::nullopt;
            }
            search->dismiss(equal.inputOf(answer, Side::Left));
        }
        return std::nullopt;
    }

    void forgetShown() {
        if (!shown.empty()) {
            shown.clear();
            search.reset();
        }
        lastValues.reset();
    }

    const CircuitPair& pair;
    std::vector<SignalId> cut;
    Cnf formula;
    // Keep out the cut values of witnesses that were given and not acted on. They are no part of the formula.
    Cnf shown;
    std::optional<Clause> lastValues;
    RelaxedPair equal;
    std::vector<Relation> lemmas; // until they are encoded
    bool isEncoded = false;
    std::unique_ptr<CandidateSearch> search;
    Random random;
    int misses = 0;
};

TerminationLoop::TerminationLoop(const CircuitPair& pair, const CheckResult& result, CutIndex cut,
                                 std::span<const Relation> lemmas)
    : m_parts(std::make_unique<Parts>(pair, result, cut)) {
    m_parts->lemmas = result.relations;
    m_parts->lemmas.insert(m_parts->lemmas.end(), lemmas.begin(), lemmas.end());
}

TerminationLoop::~TerminationLoop() = default;

TerminationStep TerminationLoop::next(Budget& budget) {
    Parts& parts = *m_parts;
    if (budget.exhausted()) {
        return {};
    }
    parts.encodeOnce();
    if (parts.lastValues) {
        parts.shown.push_back(*std::exchange(parts.lastValues, std::nullopt));
        if (parts.search) {
            parts.search->add(parts.shown.back());
        }
    }
    std::optional<Witness> witness = parts.guessWitness(budget);
    witness = witness || budget.exhausted() ? witness : parts.searchWitness(budget);
    if (!witness && !budget.exhausted() && !parts.shown.empty()) {
        parts.forgetShown();
        witness = parts.searchWitness(budget);
    }
    if (witness) {
        return {TerminationStep::Found, std::move(*witness)};
    }
    return {budget.exhausted() ? TerminationStep::OutOfBudget : TerminationStep::Terminated, {}};
}

void TerminationLoop::add(const Clause& clause) {
    m_parts->forgetShown();
    m_parts->formula.push_back(clause);
    m_parts->equal.add({clause});
    if (m_parts->search) {
        m_parts->search->add(clause);
    }
}

RunOnResult runOn(TerminationLoop& loop, Budget& budget, const std::function<void(const Clause&)>& onClause) {
    RunOnResult result;
    for (;;) {
        TerminationStep step = loop.next(budget);
        if (step.outcome != TerminationStep::Found) {
            result.terminated = step.outcome == TerminationStep::Terminated;
            result.added = withoutSubsumed(std::move(result.added));
            return result;
        }
        loop.add(step.witness.excluding);
        if (onClause) {
            onClause(step.witness.excluding);
        }
        result.added.push_back(std::move(step.witness.excluding));
    }
}

} // namespace cutscope

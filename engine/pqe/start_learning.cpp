// How START turns the certificate of a leaf into one that it can backjump with.

#include "engine/logic/clause.h"
#include "engine/pqe/start.h"

#include <algorithm>

namespace cutscope {

Clause CertificateSolver::conditionalOf(const NumberedClause& certificate, Slot target) const {
    Clause conditional;
    std::ranges::set_difference(certificate.literals, m_search.clause(target).literals,
                                std::back_inserter(conditional));
    return conditional;
}

template <typename Counts>
std::optional<Literal> CertificateSolver::latestWhere(const Clause& literals, std::size_t base,
                                                      const Counts& counts) const {
    std::optional<Literal> latest;
    for (const Literal literal : literals) {
        if (m_search.isFalse(literal) && m_search.positionOf(literal) >= base && counts(literal)) {
            latest = literal;
            base = m_search.positionOf(literal);
        }
    }
    return latest;
}

// The literal assigned last, from `base` on, of those that must be false for the certificate to apply.
std::optional<Literal> CertificateSolver::latestOf(const Certificate& certificate, Slot target,
                                                   std::size_t base) const {
    return latestWhere(certificate.clause.literals, base,
                       [&](Literal literal) { return certificate.conflict || !m_search.clause(target).has(literal); });
}

void CertificateSolver::resolve(Certificate& certificate, const NumberedClause& other, Literal pivot) {
    certificate.clause = m_run.resolve(certificate.clause, other, pivot.variable());
    certificate.slot.reset();
}

// Lrn, §§7.2 and 10: resolves until the latest literal that counts was decided, or none is left above the base.
Certificate CertificateSolver::learn(Certificate certificate, Slot target, std::size_t base) {
    for (;;) {
        const std::optional<Literal> latest = latestOf(certificate, target, base);
        const NumberedClause* reason = latest ? m_formula.reasonOf(*latest).either() : nullptr;
        if (reason == nullptr || !m_run.goesOn()) {
            break;
        }
        if (certificate.conflict && m_formula.reasonOf(*latest).certificate) {
            // What the target went into has to stay in the formula, and only an implied clause may: this is K̂.
            if (certificate.fromTarget) {
                addLemma(certificate, target, true);
            }
            certificate.conflict = false;
        } else {
            resolve(certificate, *reason, *latest);
        }
    }
    if (certificate.conflict) {
        addLemma(certificate, target, false);
    }
    if (m_run.isTraced() && !certificate.repeats) {
        m_run.record(CertificateDerived{certificate.clause.id, m_search.clause(target).id, certificate.conflict,
                                        conditionalOf(certificate.clause, target)});
    }
    return certificate;
}

void CertificateSolver::addLemma(Certificate& lemma, Slot target, bool special) {
    const bool fromF1 = lemma.fromTarget && isPrimary(target);
    // Beyond the paper, implied quantified literals of earlier levels go too. A new target then has fewer
    // quantified literals than the one that it comes from, so that none comes back.
    const auto isImplied = [this](Literal in) {
        return m_run.isQuantified(in) && m_formula.reasonOf(in).clause != nullptr;
    };
    while (const std::optional<Literal> latest =
               fromF1 ? latestWhere(lemma.clause.literals, 0, isImplied) : std::nullopt) {
        resolve(lemma, *m_formula.reasonOf(*latest).clause, *latest);
    }
    if (lemma.slot) {
        return;
    }
    const auto isLemma = [&](Slot slot) { return m_search.clause(slot).literals == lemma.clause.literals; };
    if (!isPrimary(target) && std::ranges::any_of(m_temporary, isLemma)) {
        lemma.repeats = true;
        return;
    }
    const Part ofF1 = m_run.problem().isFree(lemma.clause.literals) ? Part::Solution : Part::Targets;
    m_run.announce(lemma.clause, fromF1 ? ofF1 : Part::Rest, special);
    lemma.slot = m_formula.add(lemma.clause);
    lemma.fromTarget = false;
    if (!fromF1) {
        m_lemmas.push_back(*lemma.slot);
    } else if (ofF1 == Part::Targets) {
        m_queue.push_back(*lemma.slot);
    }
}

// Goes back to the earliest decision level at which the certificate asserts the literal. If that is the target's
// own, the certificate implies the target there, which is the next leaf.
std::optional<Certificate> CertificateSolver::backjump(Certificate certificate, Literal asserted, Slot target,
                                                       std::size_t base) {
    const std::optional<Literal> second = latestWhere(certificate.clause.literals, base, [&](Literal literal) {
        return literal != asserted && (certificate.conflict || !m_search.clause(target).has(literal));
    });
    std::size_t kept = second ? m_search.positionOf(*second) + 1 : base;
    while (m_formula.reasonOf(m_search.trail()[kept]).either() != nullptr) {
        ++kept;
    }
    m_formula.backtrack(kept);
    if (m_search.clause(target).has(asserted)) {
        return implied(target, *certificate.slot);
    }
    if (certificate.conflict) {
        m_formula.assign(asserted, {&m_search.clause(*certificate.slot), nullptr});
    } else {
        m_formula.assign(asserted, {nullptr, std::make_unique<const NumberedClause>(std::move(certificate.clause))});
    }
    return std::nullopt;
}

// The free literals without which the model's quantified values would not satisfy the problem.
Clause CertificateSolver::freeValuesNeededBy(const SatResult& model) const {
    std::vector<bool> kept = m_run.problem().quantified;
    Clause needed;
    for (const NumberedClause& clause : m_run.clauses()) {
        if (std::ranges::none_of(clause.literals, [&](Literal in) { return kept[in.variable()] && model.holds(in); })) {
            needed.push_back(*std::ranges::find_if(clause.literals, [&](Literal in) { return model.holds(in); }));
            kept[needed.back().variable()] = true;
        }
    }
    return needed;
}

// App. B.2. Levels open only when all free variables are assigned, and under their values the formula is
// satisfiable exactly when the problem's own is.
Certificate CertificateSolver::fallBack(Slot target, const Certificate& repeated) {
    if (!m_sat) {
        m_sat.emplace(SatWorkload::ManyEasyCalls).addAll(m_run.problem().clauses);
    }
    Assignment free;
    std::ranges::copy_if(m_search.trail(), std::back_inserter(free),
                         [this](Literal in) { return !m_run.isQuantified(in); });
    const SatResult result = m_sat->solve(free, m_run.budget());
    if (result.verdict == SatVerdict::Unknown) {
        return repeated;
    }
    Clause literals = negationOf(result.satisfiable() ? freeValuesNeededBy(result)
                                                      : m_sat->minimizeCore(result.core, m_run.budget()));
    if (result.satisfiable()) {
        const Clause& own = m_search.clause(target).literals;
        literals.push_back(*std::ranges::find_if(own, [&](Literal literal) { return result.holds(literal); }));
    }
    Certificate certificate{m_run.numbered(std::move(literals)), result.unsatisfiable(), result.unsatisfiable(), {}};
    m_run.record(
        FallbackUsed{repeated.clause.id, result.satisfiable(), certificate.clause.id, certificate.clause.literals});
    return certificate;
}

} // namespace cutscope

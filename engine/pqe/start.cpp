// START (Partial Quantifier Elimination By Certificate Clauses, §§7–10 and App. B.2). It proves one target redundant
// at a time, much as a SAT solver proves a formula unsatisfiable: each leaf gives a certificate, a clause that implies
// the target in that subspace, and learning resolves certificates until one implies it everywhere.

#include "engine/pqe/start.h"

#include "engine/logic/clause.h"
#include "engine/pqe/solvers.h"

#include <algorithm>
#include <cassert>

namespace cutscope {

// Fig. 2.
bool CertificateSolver::solve(std::span<const ClauseId> targets) {
    std::ranges::transform(targets, std::back_inserter(m_queue),
                           [this](ClauseId id) { return m_search.slotOfOriginal(id); });
    for (; !m_queue.empty(); m_queue.pop_front()) {
        const Slot target = m_queue.front();
        m_run.chargeTo(m_search.clause(target).id);
        m_search.aimAt(target);
        if (!proveRedundant(target).run([this] { return m_run.goesOn(); }) || !m_run.goesOn()) {
            return false;
        }
        // The proof holds everywhere, and excuses nothing by a clause that is only out for a while.
        assert(m_search.trail().empty() && m_temporary.empty());
        m_run.record(TargetRemoved{m_search.clause(target).id, false});
        m_search.erase(target);
        if (!m_lemmas.empty()) {
            m_run.record(LemmasDeleted{m_search.idsOf(m_lemmas)});
        }
        for (; !m_lemmas.empty(); m_lemmas.pop_back()) {
            m_search.erase(m_lemmas.back());
        }
    }
    return true;
}

// PrvRed, Fig. 3: proves the target redundant under the assignment as it stands, and leaves that as it found it.
Recursion<Certificate> CertificateSolver::proveRedundant(Slot target) {
    const std::size_t base = m_search.trail().size();
    m_run.record(TargetChosen{m_search.clause(target).id});
    m_formula.repropagateFrom(base == 0 ? 0 : base - 1);
    std::optional<Certificate> leaf;
    while (m_run.goesOn()) {
        leaf = leaf ? std::move(leaf) : findLeaf(target);
        const std::optional<Literal> unit = m_search.unitLiteral(target);
        if (!leaf && unit && !m_search.openFreeVariable()) {
            leaf = co_await proveLevel(target, *unit);
            leaf = leaf->repeats && isPrimary(target) ? fallBack(target, *leaf) : std::move(leaf);
        } else if (!leaf) {
            decide(target);
            continue;
        }
        Certificate certificate = leaf->repeats ? std::move(*leaf) : learn(std::move(*leaf), target, base);
        const bool givenUp = certificate.repeats || !m_run.goesOn();
        const std::optional<Literal> asserted = givenUp ? std::nullopt : latestOf(certificate, target, base);
        if (!asserted) {
            m_formula.backtrack(base);
            co_return certificate;
        }
        leaf = backjump(std::move(certificate), *asserted, target, base);
    }
    co_return Certificate();
}

// Fig. 6: the target is unit on the literal, and blocked at it if the clauses with its negation are redundant.
Recursion<Certificate> CertificateSolver::proveLevel(Slot target, Literal literal) {
    assert(m_run.isQuantified(literal) && m_search.isOpen(literal) && !m_search.openFreeVariable());
    const std::size_t base = m_search.trail().size();
    if (m_run.isTraced()) {
        m_run.record(
            LevelOpened{m_search.clause(target).id, literal, m_search.idsOf(m_search.unsatisfiedWith(~literal))});
    }
    m_formula.assign(literal, {});
    if (isPrimary(target)) {
        m_attempts.clear();
    }
    const std::size_t outer = m_temporary.size();
    std::optional<Certificate> failure;
    // By index, since a lemma with the negated literal joins the level.
    for (std::size_t index = 0; !failure && index < m_search.occurrences(~literal).size(); ++index) {
        const Slot member = m_search.occurrences(~literal)[index];
        if (!m_search.isLive(member) || m_search.earliestTrueLiteral(member)) {
            continue;
        }
        if (++m_attempts[member] > mostAttempts) {
            failure = Certificate{m_search.clause(member), true, false, member, true};
            break;
        }
        m_temporary.push_back(member);
        Certificate certificate = co_await proveRedundant(member);
        if (certificate.conflict) {
            failure = std::move(certificate);
        } else {
            // It stays out until the level ends, or two members could excuse each other.
            m_search.remove(member, conditionalOf(certificate.clause, member));
            m_run.record(TargetRemoved{m_search.clause(member).id, true});
        }
    }
    const std::optional<Excuses> excuses =
        failure ? std::nullopt : m_search.excusesFor(literal, m_search.clause(target));
    for (; m_temporary.size() > outer; m_temporary.pop_back()) {
        m_search.restore(m_temporary.back());
    }
    m_run.record(LevelClosed{!failure});
    m_formula.backtrack(base);
    if (!failure) {
        co_return blocked(target, literal, *excuses);
    }
    failure->fromTarget = false;
    if (!failure->repeats && failure->clause.has(~literal)) {
        resolve(*failure, m_search.clause(target), literal);
        failure->fromTarget = true;
    }
    co_return std::move(*failure);
}

std::optional<Certificate> CertificateSolver::findLeaf(Slot target) {
    const Propagation found = m_formula.propagate(target);
    const NumberedClause& clause = m_search.clause(target);
    if (found.falsified || std::ranges::all_of(clause.literals, [this](Literal in) { return m_search.isFalse(in); })) {
        const Slot slot = found.falsified.value_or(target);
        m_run.record(Conflict{m_search.clause(slot).id});
        return Certificate{m_search.clause(slot), true, slot == target, slot};
    }
    if (found.implying) {
        return implied(target, *found.implying);
    }
    for (const Literal literal : clause.literals) {
        if (m_run.isQuantified(literal) && m_search.isOpen(literal)) {
            if (const std::optional<Excuses> excuses = m_search.excusesFor(literal, clause)) {
                return blocked(target, literal, *excuses);
            }
        }
    }
    return std::nullopt;
}

Certificate CertificateSolver::implied(Slot target, Slot by) {
    m_run.record(TargetImplied{m_search.clause(target).id, m_search.clause(by).id});
    return {m_search.clause(by), false, false, by};
}

// Shorter than Proposition 2's certificate: it has only the assignments that excuse a partner.
Certificate CertificateSolver::blocked(Slot target, Literal literal, Excuses excuses) {
    excuses.literals.push_back(literal);
    Certificate certificate{m_run.numbered(std::move(excuses.literals)), false, false, std::nullopt};
    if (m_run.isTraced()) {
        m_run.record(TargetBlocked{m_search.clause(target).id, literal.variable(), certificate.clause.id,
                                   certificate.clause.literals, m_search.idsOf(excuses.partners)});
    }
    return certificate;
}

// Free variables first, and never so as to satisfy the target.
void CertificateSolver::decide(Slot target) {
    const NumberedClause& clause = m_search.clause(target);
    const std::optional<Variable> free = m_search.openFreeVariable();
    const auto isOpen = [this](Literal literal) { return m_search.isOpen(literal); };
    Literal literal =
        free ? Literal(*free, !clause.has(Literal(*free, true))) : ~*std::ranges::find_if(clause.literals, isOpen);
    if (const std::optional<Literal> chosen = m_run.nextChosenDecision(); chosen && isOpen(*chosen)) {
        const bool allowed = free ? !m_run.isQuantified(*chosen) && !clause.has(*chosen) : clause.has(~*chosen);
        literal = allowed ? *chosen : literal;
    }
    assert(isOpen(literal) && !clause.has(literal));
    m_run.record(Decided{literal, false});
    m_formula.assign(literal, {});
}

bool solveByCertificates(PqeRun& run, std::span<const ClauseId> targets) {
    return CertificateSolver(run).solve(targets);
}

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

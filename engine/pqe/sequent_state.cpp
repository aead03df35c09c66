#include "engine/pqe/sequent_state.h"

#include "engine/logic/clause.h"

#include <algorithm>
#include <utility>

namespace cutscope {

SequentState::SequentState(PqeRun& run)
    : m_run(run), m_search(run), m_counts(m_search.endSlot()), m_sequents(m_search.endSlot(), 0) {
    for (Slot slot = 0; slot < m_search.endSlot(); ++slot) {
        m_counts[slot].open = static_cast<std::uint32_t>(m_search.clause(slot).literals.size());
        classify(slot);
    }
}

void SequentState::classify(Slot slot) {
    const Count count = m_counts[slot];
    const bool pressing = m_search.isLive(slot) && count.satisfying == 0;
    for (const auto& [set, open] : {std::pair(&m_false, 0U), std::pair(&m_units, 1U)}) {
        if (pressing && count.open == open) {
            set->insert(slot);
        } else {
            set->erase(slot);
        }
    }
}

void SequentState::recount(Literal literal, int change) {
    for (const bool satisfied : {true, false}) {
        for (const Slot slot : m_search.occurrences(literal ^ !satisfied)) {
            Count& count = m_counts[slot];
            const bool wasNear = count.satisfying == 0 && count.open <= 1;
            count.open -= change;
            count.satisfying += satisfied ? change : 0;
            if (wasNear || (count.satisfying == 0 && count.open <= 1)) {
                classify(slot);
            }
        }
    }
}

Slot SequentState::add(NumberedClause clause) {
    Count& count = m_counts.emplace_back();
    for (const Literal literal : clause.literals) {
        count.satisfying += m_search.isTrue(literal) ? 1 : 0;
        count.open += m_search.isOpen(literal) ? 1 : 0;
    }
    m_sequents.push_back(0);
    const Slot slot = m_search.add(std::move(clause));
    classify(slot);
    return slot;
}

void SequentState::erase(Slot slot) {
    m_search.erase(slot);
    classify(slot);
}

void SequentState::assign(Literal literal) {
    m_search.assign(literal);
    recount(literal, 1);
}

std::vector<std::pair<Slot, Sequent>> SequentState::backtrack(std::span<const Slot> targets) {
    const Literal literal = m_search.trail().back();
    m_search.unassignLast();
    recount(literal, -1);
    std::vector<std::pair<Slot, Sequent>> lost;
    Backtracked event{static_cast<std::uint32_t>(m_search.trail().size()), {}};
    for (const Slot target : targets) {
        if (!m_search.isLive(target) && std::ranges::binary_search(m_search.conditionalOf(target), ~literal)) {
            lost.emplace_back(target, Sequent{m_sequents[target], m_search.conditionalOf(target)});
            event.restored.push_back(m_search.clause(target).id);
            release(target);
        }
    }
    m_run.record(std::move(event));
    return lost;
}

void SequentState::activate(Slot slot, Sequent sequent) {
    m_sequents[slot] = sequent.id;
    m_search.remove(slot, std::move(sequent.conditional));
    classify(slot);
}

void SequentState::restore(std::span<const Slot> targets) {
    Backtracked event{static_cast<std::uint32_t>(m_search.trail().size()), {}};
    for (const Slot target : targets) {
        if (!m_search.isLive(target)) {
            event.restored.push_back(m_search.clause(target).id);
            release(target);
        }
    }
    if (!event.restored.empty()) {
        m_run.record(std::move(event));
    }
}

void SequentState::release(Slot slot) {
    m_search.restore(slot);
    classify(slot);
}

std::vector<SequentId> SequentState::sequentsOf(std::span<const Slot> slots) const {
    std::vector<SequentId> sequents;
    for (const Slot slot : slots) {
        if (m_run.isTraced() && !m_search.isLive(slot) && !m_search.earliestTrueLiteral(slot)) {
            sequents.push_back(m_sequents[slot]);
        }
    }
    return sequents;
}

Sequent SequentState::derive(Slot target, SequentRule rule, Variable variable, Clause conditional,
                             std::vector<ClauseId> support, std::vector<SequentId> premises) {
    normalize(conditional);
    Sequent sequent{++m_lastSequent, std::move(conditional)};
    if (m_run.isTraced()) {
        m_run.record(SequentDerived{sequent.id, m_search.clause(target).id, rule, variable,
                                    negationOf(sequent.conditional), std::move(support), std::move(premises)});
    }
    return sequent;
}

Sequent SequentState::impliedBy(Slot target, const NumberedClause& clause) {
    return derive(target, SequentRule::Implied, 0, clause.literals, {clause.id}, {});
}

std::optional<Sequent> SequentState::findImplying(Slot target) {
    const NumberedClause& clause = m_search.clause(target);
    const auto fits = [&](Literal literal) { return m_search.isFalse(literal) || clause.has(literal); };
    for (const Literal literal : clause.literals) {
        if (m_search.isFalse(literal)) {
            continue;
        }
        for (const Slot other : m_search.occurrences(literal)) {
            const NumberedClause& implying = m_search.clause(other);
            if (other != target && m_counts[other].satisfying == 0 && m_counts[other].open <= m_counts[target].open &&
                m_search.isLive(other) && std::ranges::all_of(implying.literals, fits)) {
                Clause conditional;
                std::ranges::set_difference(implying.literals, clause.literals, std::back_inserter(conditional));
                return derive(target, SequentRule::Implied, 0, std::move(conditional), {implying.id}, {});
            }
        }
    }
    return std::nullopt;
}

std::optional<Sequent> SequentState::findBlocking(Slot target) {
    const NumberedClause& clause = m_search.clause(target);
    for (const Literal literal : clause.literals) {
        if (!m_run.isQuantified(literal) || !m_search.isOpen(literal)) {
            continue;
        }
        if (std::optional<Excuses> excuses = m_search.excusesFor(literal, clause)) {
            std::erase_if(excuses->literals, [&](Literal excuse) { return clause.has(excuse); });
            return derive(target, SequentRule::Blocked, literal.variable(), std::move(excuses->literals),
                          m_search.idsOf(excuses->partners), sequentsOf(excuses->partners));
        }
    }
    return std::nullopt;
}

bool SequentState::tryAtomicRules(Slot target) {
    std::optional<Sequent> sequent;
    if (m_counts[target].satisfying > 0) {
        const Literal literal = *m_search.earliestTrueLiteral(target);
        sequent = derive(target, SequentRule::Satisfied, literal.variable(), {~literal}, {}, {});
    }
    sequent = sequent ? sequent : findImplying(target);
    sequent = sequent ? sequent : findBlocking(target);
    if (sequent) {
        activate(target, *sequent);
    }
    return sequent.has_value();
}

Sequent SequentState::freedFrom(Slot target, const Sequent& sequent, Literal literal, const Excuses& excuses,
                                std::span<const SequentId> premises) {
    Clause conditional = excuses.literals;
    std::ranges::remove_copy(sequent.conditional, std::back_inserter(conditional), ~literal);
    std::vector<SequentId> all{sequent.id};
    std::ranges::remove_copy(premises, std::back_inserter(all), sequent.id);
    const SequentRule rule = m_search.clause(target).has(literal) ? SequentRule::Blocked : SequentRule::Pure;
    return derive(target, rule, literal.variable(), std::move(conditional), m_search.idsOf(excuses.partners),
                  std::move(all));
}

Sequent SequentState::join(Slot target, const Sequent& first, const Sequent& second, Variable variable) {
    Sequent joined{++m_lastSequent, {}};
    std::ranges::set_union(first.conditional, second.conditional, std::back_inserter(joined.conditional));
    std::erase_if(joined.conditional, [variable](Literal literal) { return literal.variable() == variable; });
    if (m_run.isTraced()) {
        m_run.record(Joined{joined.id, m_search.clause(target).id, variable, first.id, second.id,
                            negationOf(joined.conditional)});
    }
    return joined;
}

} // namespace cutscope

#include "engine/pqe/search_state.h"

#include <algorithm>
#include <unordered_set>

namespace cutscope {

SearchState::SearchState(PqeRun& run)
    : m_run(run), m_occurrences(2 * std::size_t{run.problem().endVariable()}), m_true(m_occurrences.size(), 0),
      m_positions(run.problem().endVariable(), 0), m_freeRanks(m_positions.size(), ~std::uint32_t{0}) {
    for (const NumberedClause& clause : run.clauses()) {
        add(clause);
    }
    for (Variable variable = 1; variable < m_positions.size(); ++variable) {
        const Literal literal(variable);
        if (!run.isQuantified(literal) && !(occurrences(literal).empty() && occurrences(~literal).empty())) {
            m_freeRanks[variable] = static_cast<std::uint32_t>(m_freeOrder.size());
            m_freeOrder.push_back(variable);
        }
    }
}

Slot SearchState::slotOfOriginal(ClauseId id) const {
    const std::vector<NumberedClause>& originals = m_run.clauses();
    return static_cast<Slot>(std::ranges::lower_bound(originals, id, {}, &NumberedClause::id) - originals.begin());
}

std::vector<ClauseId> SearchState::idsOf(std::span<const Slot> slots) const {
    std::vector<ClauseId> ids;
    std::ranges::transform(slots, std::back_inserter(ids), [this](Slot slot) { return clause(slot).id; });
    return ids;
}

Slot SearchState::add(NumberedClause clause) {
    for (const Literal literal : clause.literals) {
        m_occurrences[literal.code()].push_back(endSlot());
    }
    m_clauses.push_back(std::move(clause));
    m_conditionals.emplace_back();
    return endSlot() - 1;
}

void SearchState::erase(Slot slot) {
    for (const Literal literal : clause(slot).literals) {
        std::vector<Slot>& slots = m_occurrences[literal.code()];
        slots.erase(std::ranges::lower_bound(slots, slot));
    }
    m_clauses[slot].literals = Clause();
    remove(slot, {});
}

void SearchState::assign(Literal literal) {
    m_true[literal.code()] = 1;
    m_positions[literal.variable()] = static_cast<std::uint32_t>(m_trail.size());
    m_trail.push_back(literal);
}

void SearchState::unassignLast() {
    m_true[m_trail.back().code()] = 0;
    m_firstOpenFree = std::min<std::size_t>(m_firstOpenFree, m_freeRanks[m_trail.back().variable()]);
    m_trail.pop_back();
}

std::optional<Literal> SearchState::earliestTrueLiteral(Slot slot) const {
    std::optional<Literal> earliest;
    for (const Literal literal : clause(slot).literals) {
        if (isTrue(literal) && (!earliest || positionOf(literal) < positionOf(*earliest))) {
            earliest = literal;
        }
    }
    return earliest;
}

std::optional<Literal> SearchState::unitLiteral(Slot slot) const {
    std::optional<Literal> open;
    for (const Literal literal : clause(slot).literals) {
        if (isTrue(literal) || (open && !isFalse(literal))) {
            return std::nullopt;
        }
        open = isFalse(literal) ? open : literal;
    }
    return open;
}

std::vector<Slot> SearchState::unsatisfiedWith(Literal literal) const {
    std::vector<Slot> slots;
    std::ranges::copy_if(occurrences(literal), std::back_inserter(slots),
                         [this](Slot slot) { return isLive(slot) && !earliestTrueLiteral(slot); });
    return slots;
}

std::optional<Literal> SearchState::clashOf(Slot partner, Literal literal, const NumberedClause& target) const {
    for (const Literal other : clause(partner).literals) {
        if (other != ~literal && target.has(~other)) {
            return ~other;
        }
    }
    return std::nullopt;
}

std::optional<Excuses> SearchState::excusesFor(Literal literal, const NumberedClause& target) const {
    const std::vector<Slot>& partners = occurrences(~literal);
    const auto standsInTheWay = [&](Slot slot) {
        return isLive(slot) && !earliestTrueLiteral(slot) && !clashOf(slot, literal, target);
    };
    if (std::ranges::any_of(partners, standsInTheWay)) {
        return std::nullopt;
    }
    Excuses excuses{{}, partners};
    for (const Slot partner : partners) {
        if (const std::optional<Literal> clash = clashOf(partner, literal, target)) {
            excuses.literals.push_back(*clash);
        } else if (const std::optional<Literal> satisfying = earliestTrueLiteral(partner)) {
            excuses.literals.push_back(~*satisfying);
        } else {
            std::ranges::remove_copy(conditionalOf(partner), std::back_inserter(excuses.literals), ~literal);
        }
    }
    return excuses;
}

void SearchState::aimAt(Slot target) {
    constexpr std::size_t farthest = 512;
    std::vector<Variable> queue;
    std::unordered_set<Variable> seen;
    std::uint32_t placed = 0;
    const auto visit = [&](Slot slot) {
        for (const Literal literal : clause(slot).literals) {
            const Variable variable = literal.variable();
            if (seen.size() == farthest || !seen.insert(variable).second) {
                continue;
            }
            if (m_run.isQuantified(literal)) {
                queue.push_back(variable);
            } else {
                std::swap(m_freeOrder[placed], m_freeOrder[m_freeRanks[variable]]);
                m_freeRanks[m_freeOrder[m_freeRanks[variable]]] = m_freeRanks[variable];
                m_freeRanks[variable] = placed++;
            }
        }
    };
    visit(target);
    for (std::size_t next = 0; next < queue.size() && seen.size() < farthest; ++next) {
        for (const bool negated : {false, true}) {
            std::ranges::for_each(occurrences(Literal(queue[next], negated)), visit);
        }
    }
    m_firstOpenFree = 0;
}

std::optional<Variable> SearchState::openFreeVariable() {
    while (m_firstOpenFree < m_freeOrder.size() && !isOpen(Literal(m_freeOrder[m_firstOpenFree]))) {
        ++m_firstOpenFree;
    }
    return m_firstOpenFree < m_freeOrder.size() ? std::optional(m_freeOrder[m_firstOpenFree]) : std::nullopt;
}

} // namespace cutscope

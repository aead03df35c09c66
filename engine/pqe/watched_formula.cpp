#include "engine/pqe/watched_formula.h"

#include <algorithm>

namespace cutscope {

WatchedFormula::WatchedFormula(PqeRun& run)
    : m_run(run), m_search(run), m_watchers(2 * std::size_t{run.problem().endVariable()}) {
    for (Slot slot = 0; slot < m_search.endSlot(); ++slot) {
        watch(slot, m_search.clause(slot).literals);
    }
}

void WatchedFormula::watch(Slot slot, std::span<const Literal> literals) {
    m_watched.emplace_back();
    if (literals.size() < 2) {
        m_short.push_back(slot);
        return;
    }
    m_watched[slot] = {literals[0], literals[1]};
    m_watchers[literals[0].code()].push_back({slot, literals[1]});
    m_watchers[literals[1].code()].push_back({slot, literals[0]});
}

Slot WatchedFormula::add(NumberedClause clause) {
    Clause latestFirst = clause.literals;
    std::ranges::sort(latestFirst, std::greater(), [this](Literal literal) { return m_search.positionOf(literal); });
    const Slot slot = m_search.add(std::move(clause));
    watch(slot, latestFirst);
    return slot;
}

void WatchedFormula::assign(Literal literal, Reason reason) {
    if (reason.either() != nullptr) {
        m_run.record(Implied{literal, reason.either()->id});
    }
    m_search.assign(literal);
    m_reasons.push_back(std::move(reason));
}

void WatchedFormula::backtrack(std::size_t kept) {
    if (kept == m_reasons.size()) {
        return;
    }
    for (; m_reasons.size() > kept; m_reasons.pop_back()) {
        m_search.unassignLast();
    }
    repropagateFrom(kept);
    m_run.record(Backtracked{static_cast<std::uint32_t>(kept), {}});
}

void WatchedFormula::press(Slot slot, std::optional<Literal> last, Slot target, Propagation& found) {
    if (slot == target || !m_search.isLive(slot) || found.falsified || (last && m_search.isTrue(*last))) {
        return;
    }
    if (!last || m_search.isFalse(*last)) {
        found.falsified = slot;
    } else if (m_search.clause(target).has(*last)) {
        found.implying = found.implying.value_or(slot);
    } else {
        assign(*last, {&m_search.clause(slot), nullptr});
    }
}

void WatchedFormula::visitWatchers(Literal falsified, Slot target, Propagation& found) {
    std::erase_if(m_watchers[falsified.code()], [&](Watch watcher) {
        if (found.falsified || m_search.isTrue(watcher.blocker)) {
            return false;
        }
        const Clause& literals = m_search.clause(watcher.slot).literals;
        if (literals.empty()) {
            return true; // erased
        }
        std::array<Literal, 2>& watched = m_watched[watcher.slot];
        const Literal other = watched[0] == falsified ? watched[1] : watched[0];
        const auto next = std::ranges::find_if(
            literals, [&](Literal literal) { return literal != other && !m_search.isFalse(literal); });
        if (next == literals.end()) {
            press(watcher.slot, other, target, found);
            return false;
        }
        watched = {other, *next};
        m_watchers[next->code()].push_back({watcher.slot, other});
        return true;
    });
}

Propagation WatchedFormula::propagate(Slot target) {
    Propagation found;
    if (m_propagated == 0) {
        for (const Slot slot : m_short) {
            const Clause& literals = m_search.clause(slot).literals;
            press(slot, literals.empty() ? std::nullopt : std::optional(literals[0]), target, found);
        }
    }
    while (m_propagated < m_search.trail().size() && !found.falsified && m_run.goesOn()) {
        visitWatchers(~m_search.trail()[m_propagated++], target, found);
    }
    return found;
}

} // namespace cutscope

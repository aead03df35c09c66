#include "engine/logic/proof_trimmer.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace cutscope {

namespace {
// A checker propagates faster without the clauses that it is done with, but saying so doubles a short proof.
constexpr std::size_t fewestStepsWithDeletions = 100'000;

std::uint64_t hashInAnyOrder(std::span<const Literal> clause) {
    std::uint64_t hash = 0;
    for (const Literal literal : clause) {
        const std::uint64_t spread = (literal.code() + 1ULL) * 0x9e3779b97f4a7c15;
        hash += spread ^ spread >> 31;
    }
    return hash;
}
} // namespace

void ProofTrimmer::add(std::span<const Literal> clause, Role role) {
    const auto index = static_cast<Index>(m_entries.size());
    m_entries.push_back({m_literals.size(), static_cast<std::uint32_t>(clause.size()), 0,
                         clause.empty() ? Literal() : clause[0], role});
    m_literals.insert(m_literals.end(), clause.begin(), clause.end());
    for (const Literal literal : clause) {
        m_endVariable = std::max(m_endVariable, literal.variable() + 1);
    }
    m_steps.push_back({index, ProofStep::Add});
    if (role == Role::Lemma && clause.size() > 1) {
        m_live.emplace(hashInAnyOrder(clause), index);
    }
}

// Of two copies the later goes, which has had less time to become a reason.
void ProofTrimmer::remove(std::span<const Literal> clause) {
    auto latest = m_live.end();
    for (auto [each, end] = m_live.equal_range(hashInAnyOrder(clause)); each != end; ++each) {
        if (std::ranges::is_permutation(literalsOf(each->second), clause) &&
            (latest == m_live.end() || each->second > latest->second)) {
            latest = each;
        }
    }
    if (latest != m_live.end()) {
        m_steps.push_back({latest->second, ProofStep::Delete});
        m_live.erase(latest);
    }
}

void ProofTrimmer::assign(Literal literal, Index reason) {
    m_values[literal.code()] = 1;
    m_values[(~literal).code()] = -1;
    m_reasons[literal.variable()] = reason;
    m_places[literal.variable()] = static_cast<std::uint32_t>(m_trail.size());
    m_trail.push_back(literal);
}

void ProofTrimmer::undoTo(std::size_t size) {
    for (const Literal literal : std::span(m_trail).subspan(size)) {
        m_values[literal.code()] = m_values[(~literal).code()] = 0;
    }
    m_trail.resize(size);
    m_propagated = {size, size};
}

// The watched literals are the last to become false, so they stay right as the trail is undone.
void ProofTrimmer::watch(Index clause) {
    const std::span<Literal> literals = literalsOf(clause);
    m_entries[clause].isActive = true;
    if (literals.size() > 1) {
        std::ranges::partial_sort(literals, literals.begin() + 2, std::greater(), [this](Literal literal) {
            return m_values[literal.code()] < 0 ? m_places[literal.variable()] : none;
        });
        for (const std::size_t place : {0, 1}) {
            m_watches[m_entries[clause].isNeeded ? 1 : 0][literals[place].code()].push_back(
                {clause, literals[1 - place]});
        }
    }
}

void ProofTrimmer::unwatch(Index clause) {
    const std::span<const Literal> literals = literalsOf(clause);
    if (std::exchange(m_entries[clause].isActive, false) && literals.size() > 1) {
        for (const Literal literal : literals.first(2)) {
            // The latest are the likeliest to go.
            std::vector<Watch>& watches = m_watches[m_entries[clause].isNeeded ? 1 : 0][literal.code()];
            *std::find_if(watches.rbegin(), watches.rend(), [clause](Watch each) { return each.clause == clause; }) =
                watches.back();
            watches.pop_back();
        }
    }
}

ProofTrimmer::Index ProofTrimmer::visitWatches(std::vector<Watch>& watches, Literal falsified, bool areNeeded) {
    for (std::size_t place = 0; place < watches.size(); ++place) {
        if (m_values[watches[place].blocker.code()] > 0) {
            continue;
        }
        const Index clause = watches[place].clause;
        const std::span<Literal> literals = literalsOf(clause);
        if (literals[0] == falsified) {
            std::swap(literals[0], literals[1]);
        }
        watches[place].blocker = literals[0];
        if (m_values[literals[0].code()] > 0) {
            continue;
        }
        const auto open = std::find_if(literals.begin() + 2, literals.end(),
                                       [this](Literal each) { return m_values[each.code()] >= 0; });
        if (open != literals.end()) {
            std::swap(literals[1], *open);
            m_watches[areNeeded ? 1 : 0][literals[1].code()].push_back({clause, literals[0]});
            watches[place--] = watches.back();
            watches.pop_back();
        } else if (m_values[literals[0].code()] < 0) {
            return clause;
        } else {
            assign(literals[0], clause);
        }
    }
    return none;
}

ProofTrimmer::Index ProofTrimmer::propagate() {
    Index conflict = none;
    while (conflict == none && m_propagated[0] < m_trail.size()) {
        const std::size_t kind = m_propagated[1] < m_trail.size() ? 1 : 0;
        const Literal falsified = ~m_trail[m_propagated[kind]++];
        conflict = visitWatches(m_watches[kind][falsified.code()], falsified, kind == 1);
    }
    return conflict;
}

ProofTrimmer::Index ProofTrimmer::activate(Index clause) {
    m_entries[clause].trailSize = static_cast<std::uint32_t>(m_trail.size());
    watch(clause);
    const std::span<const Literal> literals = literalsOf(clause);
    if (literals.empty() || m_values[literals[0].code()] < 0) {
        return clause;
    }
    if (m_values[literals[0].code()] == 0 && (literals.size() == 1 || m_values[literals[1].code()] < 0)) {
        assign(literals[0], clause);
    }
    return propagate();
}

// Gives the number of steps up to the first conflict.
std::size_t ProofTrimmer::goForwards(Budget& budget) {
    std::size_t count = 0;
    for (; m_conflict == none && count < m_steps.size() && budget.spend(); ++count) {
        const Index clause = m_steps[count].clause;
        const auto isItsReason = [&](Literal literal) {
            return m_values[literal.code()] > 0 && m_reasons[literal.variable()] == clause;
        };
        if (m_steps[count].kind == ProofStep::Add) {
            m_conflict = activate(clause);
        } else if (std::ranges::none_of(literalsOf(clause), isItsReason)) {
            unwatch(clause);
        }
    }
    return count;
}

void ProofTrimmer::markNeeded(Index conflict, std::vector<Step>& kept) {
    std::vector<Variable> seen;
    for (std::vector<Index> stack{conflict}; !stack.empty();) {
        const Index clause = stack.back();
        stack.pop_back();
        bool isLasting = false;
        for (const Literal literal : literalsOf(clause)) {
            const Variable variable = literal.variable();
            isLasting = isLasting || (m_reasons[variable] == clause && m_places[variable] < m_assumedFrom);
            if (!m_isSeen[variable] && m_reasons[variable] != none) {
                m_isSeen[variable] = true;
                stack.push_back(m_reasons[variable]);
                // What follows from the clauses alone is marked once and for all.
                if (m_places[variable] >= m_assumedFrom) {
                    seen.push_back(variable);
                }
            }
        }
        if (!m_entries[clause].isNeeded) {
            unwatch(clause);
            m_entries[clause].isNeeded = true;
            watch(clause);
            // Going backwards, this is its last use. A reason on the trail serves the later lemmas too.
            if (!isLasting) {
                kept.push_back({clause, ProofStep::Delete});
            }
        }
    }
    std::ranges::for_each(seen, [this](Variable variable) { m_isSeen[variable] = false; });
}

void ProofTrimmer::check(Index lemma, std::vector<Step>& kept) {
    m_assumedFrom = m_trail.size();
    const std::span<const Literal> literals = literalsOf(lemma);
    const auto holds = std::ranges::find_if(literals, [this](Literal literal) { return m_values[literal.code()] > 0; });
    Index conflict = holds != literals.end() ? m_reasons[holds->variable()] : none;
    for (const Literal literal : conflict == none ? literals : std::span<const Literal>()) {
        if (m_values[literal.code()] == 0) {
            assign(~literal, none);
        }
    }
    conflict = conflict == none ? propagate() : conflict;
    if (conflict == none) {
        throw std::logic_error("a step of the proof does not follow");
    }
    markNeeded(conflict, kept);
    undoTo(m_assumedFrom);
}

bool ProofTrimmer::trim(const ProofSink& sink, Budget& budget) {
    m_live = {};
    m_watches.fill(std::vector<std::vector<Watch>>(2 * std::size_t{m_endVariable}));
    m_values.resize(2 * std::size_t{m_endVariable});
    m_reasons.resize(m_endVariable, none);
    m_places.resize(m_endVariable);
    m_isSeen.resize(m_endVariable);
    std::size_t count = goForwards(budget);
    if (budget.exhausted()) {
        return false;
    }
    if (m_conflict == none) {
        throw std::logic_error("the proof ends without a contradiction");
    }
    std::vector<Step> kept;
    markNeeded(m_conflict, kept);
    kept.clear();
    while (count-- > 0 && budget.spend()) {
        const auto [clause, kind] = m_steps[count];
        const Entry& entry = m_entries[clause];
        if (kind == ProofStep::Delete) {
            if (!entry.isActive) {
                watch(clause);
            }
            continue;
        }
        unwatch(clause);
        std::ranges::for_each(std::span(m_trail).subspan(entry.trailSize),
                              [this](Literal literal) { m_isSeen[literal.variable()] = false; });
        undoTo(entry.trailSize);
        if (entry.isNeeded && entry.role == Role::Lemma) {
            check(clause, kept);
        }
        if (entry.isNeeded && entry.role != Role::Given) {
            kept.push_back({clause, ProofStep::Add});
        }
    }
    for (auto step = kept.rbegin(); step != kept.rend() && budget.spend(); ++step) {
        const Entry& entry = m_entries[step->clause];
        const std::span<Literal> literals = literalsOf(step->clause);
        if (!literals.empty() && (step->kind == ProofStep::Add || (kept.size() >= fewestStepsWithDeletions &&
                                                                   entry.role == Role::Lemma && literals.size() > 2))) {
            std::iter_swap(literals.begin(), std::ranges::find(literals, entry.first));
            sink(step->kind, literals);
        }
    }
    sink(ProofStep::Add, {});
    return !budget.exhausted();
}

} // namespace cutscope

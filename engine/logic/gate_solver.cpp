// Learned clauses follow from the gates by resolution, so `Unsatisfiable` is as sound as in any CDCL solver. For
// `Satisfiable`, give the open inputs any values and evaluate the circuit: by induction from the inputs, each justified
// gate has the value that the trail gives it, and so have the assumptions.

#include "engine/logic/gate_solver.h"

#include "engine/logic/clause.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace cutscope {

namespace {
constexpr std::uint32_t glueOfADefinition = 0;
constexpr std::uint32_t glueAlwaysKept = 3;
constexpr int conflictsPerRestart = 64;
constexpr float bumpGrowth = 1.07F;
constexpr float largestBump = 1e25F;
} // namespace

GateSolver::GateSolver(ProofSink proof) : m_proof(std::move(proof)) {}

Literal GateSolver::addGate(Fanins fanins) {
    backtrack(0);
    m_gates.push_back(fanins);
    m_watches.resize(2 * m_gates.size());
    m_values.resize(2 * m_gates.size());
    m_states.emplace_back();
    m_activities.push_back(0);
    return Literal(endVariable() - 1);
}

Literal GateSolver::addAnd(Literal a, Literal b) {
    const Literal out = addGate({a, b, {}});
    addDefinition({~out, a});
    addDefinition({~out, b});
    addDefinition({out, ~a, ~b});
    return out;
}

Literal GateSolver::addMultiplexer(Literal select, Literal high, Literal low) {
    const Literal out = addGate({select, high, low});
    for (const bool flip : {false, true}) {
        addDefinition({out ^ flip, ~select, ~high ^ flip});
        addDefinition({out ^ flip, select, ~low ^ flip});
        addDefinition({out ^ flip, ~high ^ flip, ~low ^ flip});
    }
    return out;
}

void GateSolver::addDefinition(std::initializer_list<Literal> literals) {
    m_learned = literals;
    if (!normalize(m_learned) || std::ranges::any_of(m_learned, [this](Literal in) { return valueOf(in) > 0; })) {
        return;
    }
    std::erase_if(m_learned, [this](Literal in) { return valueOf(in) < 0; });
    assert(!m_learned.empty());
    if (m_proof) {
        m_proof(ProofStep::Add, m_learned);
    }
    if (m_learned.size() == 1) {
        assign(m_learned[0], noClause);
    } else {
        store(m_learned, glueOfADefinition);
    }
}

GateSolver::ClauseRef GateSolver::store(std::span<const Literal> clause, std::uint32_t glue) {
    const auto stored = static_cast<ClauseRef>(m_arena.size());
    m_arena.push_back(Literal::fromCode(static_cast<std::uint32_t>(clause.size())));
    m_arena.push_back(Literal::fromCode(glue));
    m_arena.insert(m_arena.end(), clause.begin(), clause.end());
    m_learnedCount += glue > glueAlwaysKept ? 1 : 0;
    watch(stored);
    return stored;
}

void GateSolver::watch(ClauseRef clause) {
    const std::span<const Literal> literals = literalsOf(clause);
    m_watches[literals[0].code()].push_back({literals[1], clause, literals.size() == 2});
    m_watches[literals[1].code()].push_back({literals[0], clause, literals.size() == 2});
}

// Outside the cone nothing is assigned, except for good.
inline void GateSolver::assign(Literal literal, ClauseRef reason) {
    State& state = m_states[literal.variable()];
    if (state.call == m_call || m_level == 0) {
        m_values[literal.code()] = 1;
        m_values[(~literal).code()] = -1;
        state.reason = reason;
        state.level = m_level;
        m_trail.push_back(literal);
    }
}

void GateSolver::openLevel() {
    m_levels.resize(std::max<std::size_t>(m_levels.size(), ++m_level + 1));
    m_levels[m_level].trailSize = m_trail.size();
    m_levels[m_level].justified.clear();
}

void GateSolver::backtrack(std::uint32_t level) {
    if (level >= m_level) {
        return;
    }
    const std::size_t size = m_levels[level + 1].trailSize;
    for (const Literal literal : std::span(m_trail).subspan(size)) {
        m_values[literal.code()] = m_values[(~literal).code()] = 0;
        m_states[literal.variable()].phase = !literal.negated();
    }
    m_trail.resize(size);
    m_propagated = size;
    m_enqueued = std::min(m_enqueued, size);
    for (; m_level > level; --m_level) {
        for (const Variable gate : m_levels[m_level].justified) {
            if (valueOf(Literal(gate)) != 0) {
                enqueue(gate);
            }
        }
    }
}

inline GateSolver::ClauseRef GateSolver::propagateFalse(Literal falsified) {
    std::vector<Watch>& watches = m_watches[falsified.code()];
    const std::int8_t* const values = m_values.data();
    Watch* kept = watches.data();
    const Watch* next = kept;
    const Watch* const end = kept + watches.size();
    ClauseRef conflict = noClause;
    while (next != end && conflict == noClause) {
        const Watch seen = *kept++ = *next++;
        Literal other = seen.blocker;
        if (values[other.code()] > 0) {
            continue;
        }
        if (!seen.isBinary) {
            const std::span<Literal> literals = literalsOf(seen.clause);
            other = kept[-1].blocker = Literal::fromCode(literals[0].code() ^ literals[1].code() ^ falsified.code());
            if (values[other.code()] > 0) {
                continue;
            }
            std::size_t open = 2;
            while (open < literals.size() && values[literals[open].code()] < 0) {
                ++open;
            }
            if (open < literals.size()) {
                literals[0] = other;
                literals[1] = std::exchange(literals[open], falsified);
                m_watches[literals[1].code()].push_back(*--kept);
                continue;
            }
        }
        if (values[other.code()] < 0) {
            conflict = seen.clause;
        } else {
            assign(other, seen.clause);
        }
    }
    while (next != end) {
        *kept++ = *next++;
    }
    watches.resize(static_cast<std::size_t>(kept - watches.data()));
    return conflict;
}

GateSolver::ClauseRef GateSolver::propagate() {
    ClauseRef conflict = noClause;
    while (conflict == noClause && m_propagated < m_trail.size()) {
        conflict = propagateFalse(~m_trail[m_propagated++]);
    }
    return conflict;
}

void GateSolver::markCone(std::span<const Literal> roots, std::size_t mostGates) {
    ++m_call;
    m_scratch.clear();
    const auto reach = [this](Literal literal) {
        if (std::exchange(m_states[literal.variable()].call, m_call) != m_call) {
            m_scratch.push_back(literal.variable());
        }
    };
    std::ranges::for_each(roots, reach);
    for (std::size_t next = 0; next < m_scratch.size(); ++next) {
        m_states[m_scratch[next]].isBorder = next >= mostGates;
        if (next < mostGates) {
            std::ranges::for_each(m_gates[m_scratch[next]], reach);
        }
    }
    m_isWholeCone = m_scratch.size() <= mostGates;
    m_coneSize = m_isWholeCone ? m_scratch.size() : m_gates.size();
}

// For a gate with a value, once propagation has ended. What holds for good needs no justification.
inline std::optional<std::uint32_t> GateSolver::justifyingLevel(Variable gate) const {
    const auto [a, b, c] = m_gates[gate];
    if (a.isConstant() || m_states[gate].isBorder || (c.isConstant() && valueOf(Literal(gate)) > 0)) {
        return 0;
    }
    if (c.isConstant()) {
        if (valueOf(a) < 0 && (valueOf(b) >= 0 || levelOf(a) <= levelOf(b))) {
            return levelOf(a);
        }
        return valueOf(b) < 0 ? std::optional(levelOf(b)) : std::nullopt;
    }
    if (valueOf(a) != 0) {
        return std::max(levelOf(a), levelOf(valueOf(a) > 0 ? b : c));
    }
    return valueOf(b) != 0 && valueOf(b) == valueOf(c) ? std::optional(std::max(levelOf(b), levelOf(c))) : std::nullopt;
}

void GateSolver::enqueue(Variable gate) {
    const auto [a, b, c] = m_gates[gate];
    m_frontier.emplace_back(
        std::max({m_activities[a.variable()], m_activities[b.variable()], m_activities[c.variable()]}), gate);
    std::ranges::push_heap(m_frontier);
}

std::optional<Literal> GateSolver::nextDecision() {
    const auto needsNothing = [this](Variable gate) {
        const std::optional<std::uint32_t> level = justifyingLevel(gate);
        if (level && *level > m_states[gate].level) {
            m_levels[*level].justified.push_back(gate);
        }
        return level.has_value();
    };
    for (; m_enqueued < m_trail.size(); ++m_enqueued) {
        if (!needsNothing(m_trail[m_enqueued].variable())) {
            enqueue(m_trail[m_enqueued].variable());
        }
    }
    while (!m_frontier.empty() && (valueOf(Literal(m_frontier[0].second)) == 0 || needsNothing(m_frontier[0].second))) {
        std::ranges::pop_heap(m_frontier);
        m_frontier.pop_back();
    }
    if (m_frontier.empty()) {
        return std::nullopt;
    }
    const Fanins& fanins = m_gates[m_frontier[0].second];
    Literal best;
    for (const Literal fanin : fanins) {
        if (valueOf(fanin) == 0 &&
            (best.isConstant() || m_activities[fanin.variable()] > m_activities[best.variable()])) {
            best = fanin;
        }
    }
    assert(!best.isConstant());
    return fanins[2].isConstant() ? ~best : Literal(best.variable(), !m_states[best.variable()].phase);
}

void GateSolver::findFirstUip(ClauseRef conflict) {
    m_learned.assign(1, {});
    m_scratch.clear();
    std::size_t place = m_trail.size();
    for (int open = 0;; conflict = m_states[m_trail[place].variable()].reason) {
        for (const Literal literal : literalsOf(conflict)) {
            State& state = m_states[literal.variable()];
            if (state.level == 0 || std::exchange(state.isSeen, true)) {
                continue;
            }
            m_scratch.push_back(literal.variable());
            m_activities[literal.variable()] += m_bump;
            if (state.level == m_level) {
                ++open;
            } else {
                m_learned.push_back(literal);
            }
        }
        while (!m_states[m_trail[--place].variable()].isSeen) {
        }
        if (--open == 0) {
            m_learned[0] = ~m_trail[place];
            return;
        }
    }
}

bool GateSolver::isImpliedByLearned(Variable variable, int depth) {
    const ClauseRef reason = m_states[variable].reason;
    if (reason == noClause || depth == 0) {
        return false;
    }
    for (const Literal literal : literalsOf(reason)) {
        State& state = m_states[literal.variable()];
        if (literal.variable() == variable || state.isSeen || state.level == 0) {
            continue;
        }
        if (!isImpliedByLearned(literal.variable(), depth - 1)) {
            return false;
        }
        state.isSeen = true;
        m_scratch.push_back(literal.variable());
    }
    return true;
}

void GateSolver::learnFrom(ClauseRef conflict) {
    constexpr int deepestMinimization = 24;
    findFirstUip(conflict);
    m_learned.erase(
        std::remove_if(m_learned.begin() + 1, m_learned.end(),
                       [this](Literal in) { return isImpliedByLearned(in.variable(), deepestMinimization); }),
        m_learned.end());
    for (const Variable variable : m_scratch) {
        m_states[variable].isSeen = false;
    }
    std::sort(m_learned.begin() + 1, m_learned.end(),
              [this](Literal a, Literal b) { return std::pair(levelOf(a), a) > std::pair(levelOf(b), b); });
    std::uint32_t glue = 1;
    for (std::size_t index = 1; index < m_learned.size(); ++index) {
        glue += levelOf(m_learned[index]) != levelOf(m_learned[index - 1]) ? 1 : 0;
    }
    if (m_proof) {
        m_proof(ProofStep::Add, m_learned);
    }
    backtrack(m_learned.size() == 1 ? 0 : levelOf(m_learned[1]));
    assign(m_learned[0], m_learned.size() == 1 ? noClause : store(m_learned, glue));
    m_bump *= bumpGrowth;
    if (m_bump > largestBump) {
        std::ranges::for_each(m_activities, [](float& activity) { activity /= largestBump; });
        std::ranges::for_each(m_frontier, [](auto& entry) { entry.first /= largestBump; });
        std::ranges::make_heap(m_frontier);
        m_bump /= largestBump;
    }
}

// Keeps the better half, by glue and then the younger.
void GateSolver::forgetWeakClauses() {
    std::vector<std::pair<std::uint32_t, ClauseRef>> ranks;
    const auto rankOf = [this](ClauseRef clause) { return std::pair(m_arena[clause + 1].code(), ~clause); };
    for (ClauseRef clause = 0; clause < m_arena.size(); clause += 2 + m_arena[clause].code()) {
        if (rankOf(clause).first > glueAlwaysKept) {
            ranks.push_back(rankOf(clause));
        }
    }
    std::ranges::sort(ranks);
    std::ranges::for_each(m_watches, [](std::vector<Watch>& watches) { watches.clear(); });
    ClauseRef end = 0;
    for (ClauseRef clause = 0, size = 0; clause < m_arena.size(); clause += size) {
        size = 2 + m_arena[clause].code();
        if (rankOf(clause) < ranks[ranks.size() / 2]) {
            std::copy(m_arena.begin() + clause, m_arena.begin() + clause + size, m_arena.begin() + end);
            watch(std::exchange(end, end + size));
        } else if (m_proof) {
            m_proof(ProofStep::Delete, literalsOf(clause));
        }
    }
    m_arena.resize(end);
    m_learnedCount = ranks.size() / 2;
    m_mostLearned += m_mostLearned / 16;
}

void GateSolver::restart() {
    backtrack(0);
    [[maybe_unused]] const ClauseRef conflict = propagate();
    assert(conflict == noClause); // a circuit always has a model
    m_frontier.clear();
    m_enqueued = m_trail.size();
    if (m_learnedCount > m_mostLearned) {
        forgetWeakClauses();
    }
}

SatVerdict GateSolver::solve(std::span<const Literal> assumptions, Budget& budget, int conflictLimit,
                             std::size_t mostGates) {
    restart();
    markCone(assumptions, mostGates);
    bool goesOn = budget.spend();
    for (int conflicts = 0; goesOn;) {
        if (const ClauseRef conflict = propagate(); conflict != noClause) {
            learnFrom(conflict);
            goesOn = budget.spend() && conflicts++ != conflictLimit;
            if (m_level == 0 || conflicts % conflictsPerRestart == 0) {
                restart();
            }
            continue;
        }
        const std::optional<Literal> decision = m_level < assumptions.size() ? assumptions[m_level] : nextDecision();
        if (!decision || valueOf(*decision) < 0) {
            return decision ? SatVerdict::Unsatisfiable : m_isWholeCone ? SatVerdict::Satisfiable : SatVerdict::Unknown;
        }
        openLevel();
        if (valueOf(*decision) == 0) {
            assign(*decision, noClause);
        }
    }
    return SatVerdict::Unknown;
}

void GateSolver::leaveProof() {
    for (ClauseRef clause = 0; m_proof && clause < m_arena.size(); clause += 2 + m_arena[clause].code()) {
        m_proof(ProofStep::Delete, literalsOf(clause));
    }
}

} // namespace cutscope

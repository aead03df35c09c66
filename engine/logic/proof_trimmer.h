#pragma once

#include "engine/logic/proof_tap.h"
#include "engine/support/budget.h"

#include <array>
#include <unordered_map>

namespace cutscope {

// Holds a clausal proof, and gives back only what its empty clause rests on. It goes backwards, and finds by unit
// propagation what each needed lemma needs in turn, preferring clauses that are needed anyway. So it also checks them.
class ProofTrimmer {
public:
    enum class Role : std::uint8_t {
        Given,      // of the formula, and never part of the proof
        Definition, // of a new variable, its first literal; any subset of these stays valid
        Lemma,
    };

    void add(std::span<const Literal> clause, Role role);
    void remove(std::span<const Literal> clause);
    // The clauses so far must contradict each other by unit propagation. False if the budget ends first. Throws
    // std::logic_error for a needed lemma that does not follow.
    bool trim(const ProofSink& sink, Budget& budget);

private:
    using Index = std::uint32_t;
    static constexpr Index none = ~Index{0};

    struct Entry {
        std::size_t start = 0;
        std::uint32_t size = 0;
        std::uint32_t trailSize = 0; // before it was added
        Literal first;
        Role role = Role::Lemma;
        bool isActive = false;
        bool isNeeded = false;
    };
    struct Step {
        Index clause = 0;
        ProofStep kind = ProofStep::Add;
    };
    struct Watch {
        Index clause = 0;
        Literal blocker;
    };

    std::span<Literal> literalsOf(Index clause) {
        return std::span(m_literals).subspan(m_entries[clause].start, m_entries[clause].size);
    }
    void assign(Literal literal, Index reason);
    void undoTo(std::size_t size);
    void watch(Index clause);
    void unwatch(Index clause);
    Index visitWatches(std::vector<Watch>& watches, Literal falsified, bool areNeeded);
    Index propagate();
    Index activate(Index clause);
    std::size_t goForwards(Budget& budget);
    void markNeeded(Index conflict, std::vector<Step>& kept);
    void check(Index lemma, std::vector<Step>& kept);

    std::vector<Literal> m_literals;
    std::vector<Entry> m_entries;
    std::vector<Step> m_steps;
    std::unordered_multimap<std::uint64_t, Index> m_live; // by a hash of the literals in any order
    Variable m_endVariable = 1;

    std::array<std::vector<std::vector<Watch>>, 2> m_watches; // of the others and of the needed, by literal
    std::vector<std::int8_t> m_values;                        // by literal
    std::vector<Index> m_reasons;                             // by variable
    std::vector<std::uint32_t> m_places;                      // by variable, on the trail
    std::vector<bool> m_isSeen;
    std::vector<Literal> m_trail;
    std::array<std::size_t, 2> m_propagated{};
    std::size_t m_assumedFrom = ~std::size_t{0}; // on the trail, while a lemma is checked
    Index m_conflict = none;
};

} // namespace cutscope

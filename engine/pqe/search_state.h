#pragma once

#include "engine/pqe/pqe_run.h"

#include <deque>

namespace cutscope {

// A clause's place in the formula of a search. Unlike ids, these have no gaps.
using Slot = std::uint32_t;

// Why each clause that could resolve with a target on some literal does not stand in its way.
struct Excuses {
    Clause literals; // false now, or the target's own; while they are false, the excuses hold
    std::vector<Slot> partners;
};

// The formula and the assignment that DS-PQE and START search in, and the rules that they share.
class SearchState {
public:
    explicit SearchState(PqeRun& run);

    Slot endSlot() const { return static_cast<Slot>(m_clauses.size()); }
    Slot slotOfOriginal(ClauseId id) const;
    // References stay valid as clauses are added.
    const NumberedClause& clause(Slot slot) const { return m_clauses[slot]; }
    const std::vector<Slot>& occurrences(Literal literal) const { return m_occurrences[literal.code()]; }
    std::vector<ClauseId> idsOf(std::span<const Slot> slots) const;
    Slot add(NumberedClause clause);
    // Takes the clause out for good.
    void erase(Slot slot);

    // A removed clause is redundant while `conditional`, a clause, is false.
    void remove(Slot slot, Clause conditional) { m_conditionals[slot] = std::move(conditional); }
    void restore(Slot slot) { m_conditionals[slot].reset(); }
    bool isLive(Slot slot) const { return !m_conditionals[slot]; }
    const Clause& conditionalOf(Slot slot) const { return *m_conditionals[slot]; }

    bool isTrue(Literal literal) const { return m_true[literal.code()] != 0; }
    bool isFalse(Literal literal) const { return isTrue(~literal); }
    bool isOpen(Literal literal) const { return !isTrue(literal) && !isFalse(literal); }
    const Assignment& trail() const { return m_trail; }
    std::size_t positionOf(Literal assigned) const { return m_positions[assigned.variable()]; }
    void assign(Literal literal);
    void unassignLast();

    std::optional<Literal> earliestTrueLiteral(Slot slot) const;
    // The clause's one open literal, if all its others are false.
    std::optional<Literal> unitLiteral(Slot slot) const;
    // The live clauses with this literal that are not satisfied.
    std::vector<Slot> unsatisfiedWith(Literal literal) const;
    // Excuses for every clause with ¬literal: it clashes with `target` elsewhere, is satisfied, or is removed.
    std::optional<Excuses> excusesFor(Literal literal, const NumberedClause& target) const;

    // Free variables near the target come first in the decisions that follow.
    void aimAt(Slot target);
    std::optional<Variable> openFreeVariable();

private:
    std::optional<Literal> clashOf(Slot partner, Literal literal, const NumberedClause& target) const;

    PqeRun& m_run;
    std::deque<NumberedClause> m_clauses;
    std::vector<std::optional<Clause>> m_conditionals; // by slot
    std::vector<std::vector<Slot>> m_occurrences;      // by literal
    std::vector<std::uint8_t> m_true;                  // by literal
    std::vector<std::uint32_t> m_positions;            // by variable
    Assignment m_trail;
    std::vector<Variable> m_freeOrder;
    std::vector<std::uint32_t> m_freeRanks; // by variable: its place in m_freeOrder
    std::size_t m_firstOpenFree = 0;        // all before it are assigned
};

} // namespace cutscope

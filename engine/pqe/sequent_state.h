#pragma once

#include "engine/pqe/search_state.h"

#include <set>

namespace cutscope {

struct Sequent {
    SequentId id = 0;
    Clause conditional; // as the sorted clause that is false where the D-sequent applies
};

// DS-PQE's formula: which clauses are unit or false, which are removed by a D-sequent, and the rules that derive one.
class SequentState {
public:
    explicit SequentState(PqeRun& run);

    SearchState& search() { return m_search; }
    const std::set<Slot>& falseClauses() const { return m_false; }
    const std::set<Slot>& unitClauses() const { return m_units; }

    Slot add(NumberedClause clause);
    void erase(Slot slot);
    void assign(Literal literal);
    // Undoes the last assignment, and restores those of the targets whose D-sequent needs it. Returns what they had.
    std::vector<std::pair<Slot, Sequent>> backtrack(std::span<const Slot> targets);

    void activate(Slot slot, Sequent sequent);
    // Puts the removed ones back, and reports that as a backtrack that keeps every assignment.
    void restore(std::span<const Slot> targets);
    // Puts a temporary target back, which the end of its level reports.
    void release(Slot slot);

    // Removes the target if it is satisfied, implied or blocked.
    bool tryAtomicRules(Slot target);
    // The target is redundant wherever the clause is false.
    Sequent impliedBy(Slot target, const NumberedClause& clause);
    // Every clause with ¬literal is excused, so a D-sequent that needs the literal holds without it.
    Sequent freedFrom(Slot target, const Sequent& sequent, Literal literal, const Excuses& excuses,
                      std::span<const SequentId> premises);
    Sequent join(Slot target, const Sequent& first, const Sequent& second, Variable variable);
    // The D-sequents of the removed ones.
    std::vector<SequentId> sequentsOf(std::span<const Slot> slots) const;

private:
    struct Count {
        std::uint32_t satisfying = 0;
        std::uint32_t open = 0;
    };

    void classify(Slot slot);
    void recount(Literal literal, int change);
    Sequent derive(Slot target, SequentRule rule, Variable variable, Clause conditional, std::vector<ClauseId> support,
                   std::vector<SequentId> premises);
    std::optional<Sequent> findImplying(Slot target);
    std::optional<Sequent> findBlocking(Slot target);

    PqeRun& m_run;
    SearchState m_search;
    std::vector<Count> m_counts;       // by slot
    std::vector<SequentId> m_sequents; // by slot, while it is removed
    std::set<Slot> m_false;            // live clauses only
    std::set<Slot> m_units;
    SequentId m_lastSequent = 0;
};

} // namespace cutscope

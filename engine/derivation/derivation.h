#pragma once

#include "engine/derivation/event_store.h"
#include "engine/derivation/subject.h"

#include <deque>
#include <memory>

namespace cutscope {

// Step 0 is the problem as it is posed. Step n is the moment after the n-th event.
using Step = std::uint32_t;

enum class ClauseOrigin : std::uint8_t { Original, Added };

enum class ClauseRole : std::uint8_t {
    Absent,    // not added yet, never added, or deleted
    Rest,      // in F₂
    Target,    // in F₁
    Temporary, // a temporary target
    Solution,  // in H
    Removed,   // proved redundant, in this subspace or for good
};

struct AssignedLiteral {
    Literal literal;
    Step step = 0;
    std::uint32_t decisionLevel = 0;
    ClauseId reason = 0; // 0 for a decision, or a value of a candidate
};

struct TargetLevel {
    Step opened = 0;
    Literal literal;
    std::vector<ClauseId> clauses;
};

// The solver's state at one step. The same from whichever direction the step is reached.
struct StepState {
    std::vector<AssignedLiteral> trail;
    std::vector<std::optional<bool>> values; // by variable
    ClauseId primaryTarget = 0;
    ClauseId target = 0;             // the one in work, which may be a temporary one
    std::vector<TargetLevel> levels; // the outermost first
    std::size_t clauseCount = 0;     // how many of Derivation::formulaClauses() there are so far
    std::size_t solutionCount = 0;   // and of Derivation::solution()

    std::optional<bool> valueOf(Literal literal) const;
};

// The record of one run, which grows by append(), and can be read at any step in time that does not grow with its
// length. It belongs to one thread.
class Derivation {
public:
    // Past this the record takes no more events.
    static constexpr std::size_t defaultByteCap = 170'000'000;

    explicit Derivation(std::shared_ptr<const Subject> subject, std::size_t byteCap = defaultByteCap);

    void append(const TraceEvent& event);

    const Subject& subject() const { return *m_subject; }
    const std::shared_ptr<const Subject>& sharedSubject() const { return m_subject; }
    Step lastStep() const { return static_cast<Step>(m_events.size()); }
    // The run has ended, whether or not its last event was recorded.
    bool hasEnded() const { return m_ended; }
    // Events that came after the cap.
    std::uint64_t droppedEvents() const { return m_dropped; }
    std::size_t bytes() const { return m_bytes + m_events.bytes(); }

    // For steps from 1.
    TraceEvent event(Step step) const { return m_events.at(step - 1); }
    // These two take any step.
    template <typename Event>
    bool is(Step step) const {
        return step != 0 && step <= lastStep() && m_events.alternativeAt(step - 1) == TraceEvent(Event()).index();
    }
    template <typename Event>
    std::optional<Event> eventAs(Step step) const {
        return is<Event>(step) ? std::optional(std::get<Event>(event(step))) : std::nullopt;
    }
    StepState stateAt(Step step) const;
    // Where the target in work at this step was chosen, or the primary one; 0 if there is none.
    Step targetChoiceAt(Step step) const;
    Step primaryChoiceAt(Step step) const;

    // Any numbered clause: of the problem, a resolvent, a certificate or a plug.
    Clause literalsOf(ClauseId clause) const;
    // C5 if it is in the formula by that step; else K2 for a certificate, P1 for a plug, R7 for a resolvent.
    std::string labelOf(ClauseId clause, Step step) const;
    // Where it was derived; 0 for a clause of the problem.
    Step stepOfClause(ClauseId clause) const;
    Step stepOfSequent(SequentId sequent) const { return m_sequentSteps[sequent - 1]; }
    // The problem's clauses, then each that was added, in order.
    const std::vector<ClauseId>& formulaClauses() const { return m_formula; }
    const std::vector<ClauseId>& solution() const { return m_solution; }
    // The clause of H that is the subject's goal or a part of it; 0 if there is none.
    ClauseId clauseGivingGoal() const;
    // It is START's special clause.
    bool isSpecial(ClauseId clause) const;
    ClauseOrigin originOf(ClauseId clause) const;
    ClauseRole roleAt(ClauseId clause, Step step) const;
    // The step that a click on a clause of the formula leads to: where it was added, else where it is first used.
    Step stepAbout(ClauseId clause) const;
    const std::vector<Step>& stepsAddingClauses() const { return m_additions; }

    // Targets, branches and target levels fold: such a step holds the steps up to its end. Step 0 holds all.
    Step parentOf(Step step) const { return m_marks[step].parent; }
    // The last step inside; the step itself if it holds none.
    Step endOf(Step step) const;
    // The step that made the last assignment still in force, or 0.
    Step lastAssignmentAt(Step step) const { return m_marks[step].assignment; }

private:
    struct Mark {
        Step parent = 0;
        Step end = 0; // 0 while it is open
        Step assignment = 0;
    };
    struct Numbered {
        Step derived = 0;
        std::uint32_t number = 0;      // among those with its letter
        std::uint32_t certificate = 0; // its place in m_certified, from 1
        std::uint32_t member = 0;      // its place in m_formula, from 1
    };
    struct RoleChange {
        Step step = 0;
        ClauseRole role = ClauseRole::Absent;
    };
    struct Member {
        std::vector<RoleChange> changes; // never empty
        Step firstUse = 0;
        ClauseRole lastingRole = ClauseRole::Rest;
        std::uint32_t openLevels = 0;
    };
    class Indexer;

    std::shared_ptr<const Subject> m_subject;
    std::size_t m_byteCap;
    std::size_t m_bytes = 0; // of the indices
    std::uint64_t m_dropped = 0;
    bool m_ended = false;
    EventStore m_events;
    std::deque<Mark> m_marks{Mark{}}; // by step
    std::deque<Numbered> m_numbered;  // by clause, from 0
    std::deque<Member> m_members;     // beside m_formula
    std::vector<Step> m_certified;
    std::vector<ClauseId> m_formula;
    std::vector<ClauseId> m_solution;
    std::vector<Step> m_solutionSteps;
    std::vector<Step> m_additions;
    std::vector<Step> m_sequentSteps;

    // What the indexer needs of the state after the last step.
    std::vector<std::pair<Step, Literal>> m_trail;
    std::vector<Step> m_openFolds;
    std::vector<std::pair<Literal, std::vector<ClauseId>>> m_openLevels;
    std::vector<bool> m_holds; // by literal
    std::uint32_t m_resolvents = 0;
    std::uint32_t m_plugs = 0;
};

// Runs the subject's solver to its end, or the budget's, on this thread.
Derivation derive(std::shared_ptr<const Subject> subject, Budget& budget);

} // namespace cutscope

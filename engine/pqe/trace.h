#pragma once

#include "engine/pqe/problem.h"

#include <functional>
#include <string_view>
#include <variant>

// What the solvers do, as data. Events that bring a clause into being (Resolved, TargetBlocked, FallbackUsed,
// CandidateRefuted, CandidatePlugged) number it consecutively; it is in the formula only after ClauseAdded.

namespace cutscope {

// Literals that hold.
using Assignment = std::vector<Literal>;
// D-sequents count from 1.
using SequentId = std::uint32_t;

// The search for the redundancy of one clause begins: of a target, or in START of a clause of the open level.
struct TargetChosen {
    static constexpr std::string_view kind = "target";
    ClauseId clause = 0;
};

struct Decided {
    static constexpr std::string_view kind = "decision";
    Literal literal;
    bool secondBranch = false;
};

// The reason is a clause, a resolvent, or a non-conflict certificate whose conditional is unit.
struct Implied {
    static constexpr std::string_view kind = "implication";
    Literal literal;
    ClauseId reason = 0;
};

struct Conflict {
    static constexpr std::string_view kind = "conflict";
    ClauseId clause = 0;
};

struct Resolved {
    static constexpr std::string_view kind = "resolution";
    ClauseId resolvent = 0;
    ClauseId first = 0;
    ClauseId second = 0;
    Variable pivot = 0;
    Clause literals;
};

// F₁, F₂ and H. A clause of H is in the formula too.
enum class Part : std::uint8_t { Targets, Rest, Solution };

// With a clause of the problem it says that a target has no quantified variable, and goes straight into H.
struct ClauseAdded {
    static constexpr std::string_view kind = "clause";
    ClauseId clause = 0;
    Part part = Part::Solution;
    bool special = false; // START's K̂
};

enum class SequentRule : std::uint8_t {
    Satisfied, // by `variable`
    Implied,   // by the one clause of `support`, which may be false altogether
    Blocked,   // at `variable`; `support` is the clauses with its other literal
    Pure,      // the same excuses let `variable` keep the value under which the first premise was derived
};

// (conditional) → clause. While the conditional holds the clause is removed, until Backtracked restores it. One whose
// conditional does not hold stands for the branch that an implication rules out, and only serves the next join.
struct SequentDerived {
    static constexpr std::string_view kind = "sequent";
    SequentId sequent = 0;
    ClauseId clause = 0;
    SequentRule rule = SequentRule::Satisfied;
    Variable variable = 0;
    Assignment conditional;
    std::vector<ClauseId> support;
    std::vector<SequentId> premises; // those of removed clauses in `support`, after the one that it replaces, if any
};

struct Joined {
    static constexpr std::string_view kind = "join";
    SequentId sequent = 0;
    ClauseId clause = 0;
    Variable variable = 0;
    SequentId first = 0;
    SequentId second = 0;
    Assignment conditional;
};

// A leaf of START: `by` is unit on a literal of the target.
struct TargetImplied {
    static constexpr std::string_view kind = "target-implied";
    ClauseId target = 0;
    ClauseId by = 0;
};

// A leaf of START, with its first certificate. `partners` is the clauses with the variable's other literal.
struct TargetBlocked {
    static constexpr std::string_view kind = "target-blocked";
    ClauseId target = 0;
    Variable variable = 0;
    ClauseId certificate = 0;
    Clause literals;
    std::vector<ClauseId> partners;
};

// The certificate that learning ends in. Its conditional is its literals that are not the target's.
struct CertificateDerived {
    static constexpr std::string_view kind = "certificate";
    ClauseId certificate = 0;
    ClauseId target = 0;
    bool conflict = false;
    Clause conditional;
};

// `reason`, a target or a resolvent of one, is unit on `literal`, which is now assigned. The clauses with the other
// literal become temporary targets, and so does any lemma with it that is added before the level closes.
struct LevelOpened {
    static constexpr std::string_view kind = "level-opened";
    ClauseId reason = 0;
    Literal literal;
    std::vector<ClauseId> clauses;
};

// The temporary targets are ordinary clauses again, and in the formula.
struct LevelClosed {
    static constexpr std::string_view kind = "level-closed";
    bool proved = false;
};

// After a conflict DS-PQE may keep every assignment, and only restore clauses.
struct Backtracked {
    static constexpr std::string_view kind = "backtrack";
    std::uint32_t kept = 0; // how many assignments stay
    std::vector<ClauseId> restored;
};

// START derived a temporary target again, or had to prove it too often, and asks CaDiCaL about the free variables'
// values instead.
struct FallbackUsed {
    static constexpr std::string_view kind = "fallback";
    ClauseId repeated = 0;
    bool satisfiable = false;
    ClauseId certificate = 0;
    Clause literals;
};

// For good, or if temporary until its level closes.
struct TargetRemoved {
    static constexpr std::string_view kind = "target-removed";
    ClauseId clause = 0;
    bool temporary = false;
};

// They may rest on a target that is about to go.
struct LemmasDeleted {
    static constexpr std::string_view kind = "lemmas-deleted";
    std::vector<ClauseId> clauses;
};

// The SAT-based solver has a model of the formula without the target that falsifies it. It replaces the assignment.
struct CandidateFound {
    static constexpr std::string_view kind = "candidate";
    ClauseId target = 0;
    Assignment model; // the free variables first
};

// With the target, the formula has no model with the candidate's free values; `literals` excludes those that matter.
struct CandidateRefuted {
    static constexpr std::string_view kind = "refutation";
    ClauseId clause = 0;
    Clause literals;
};

// Wherever the plug is false, setting the literals of `repair` satisfies the target and breaks no other clause.
struct CandidatePlugged {
    static constexpr std::string_view kind = "plug";
    ClauseId plug = 0;
    Clause literals;
    Assignment repair;
};

struct Finished {
    static constexpr std::string_view kind = "finished";
    bool complete = false;
};

using TraceEvent =
    std::variant<TargetChosen, Decided, Implied, Conflict, Resolved, ClauseAdded, SequentDerived, Joined, TargetImplied,
                 TargetBlocked, CertificateDerived, LevelOpened, LevelClosed, Backtracked, FallbackUsed, TargetRemoved,
                 LemmasDeleted, CandidateFound, CandidateRefuted, CandidatePlugged, Finished>;

inline std::string_view kindOf(const TraceEvent& event) {
    return std::visit([](const auto& alternative) { return alternative.kind; }, event);
}

// Called on the solver's thread. It may block, which pauses the solver at that event.
using TraceSink = std::function<void(TraceEvent)>;

} // namespace cutscope

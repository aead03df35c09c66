#pragma once

#include "tests/support/replayed_state.h"

#include <string>

namespace cutscope {

// The first event of a small problem's trace that breaks a rule, and the rule; empty if there is none.
// `solution` is what the run returned.
std::string faultInTrace(const PqeProblem& problem, std::span<const TraceEvent> events, const Cnf& solution);

// Checks each event by its rule's side conditions, and each claim of redundancy by brute force too.
class TraceReplayer {
public:
    explicit TraceReplayer(const PqeProblem& problem) : m_state(problem) {}

    const Cnf& solution() const { return m_solution; }

    // The search, in trace_replayer.cpp.
    void replay(const TargetChosen& event);
    void replay(const Decided& event);
    void replay(const Implied& event);
    void replay(const Conflict& event) const;
    void replay(const Resolved& event);
    void replay(const ClauseAdded& event);
    void replay(const LevelOpened& event);
    void replay(const LevelClosed& event);
    void replay(const Backtracked& event);
    void replay(const TargetRemoved& event);
    void replay(const LemmasDeleted& event);
    void replay(const Finished& event) const;

    // The claims of redundancy, in trace_replayer_claims.cpp.
    void replay(const SequentDerived& event);
    void replay(const Joined& event);
    void replay(const TargetImplied& event) const;
    void replay(const TargetBlocked& event);
    void replay(const CertificateDerived& event);
    void replay(const FallbackUsed& event);
    void replay(const CandidateFound& event);
    void replay(const CandidateRefuted& event);
    void replay(const CandidatePlugged& event);

private:
    struct Claim {
        ClauseId clause = 0;
        LiteralSet conditional;
    };

    void assign(Literal literal);
    void restore(ClauseId id);
    const Claim& sequent(SequentId id) const;
    void addSequent(SequentId id, const Claim& claim);
    void checkBlockedSequent(const SequentDerived& event, LiteralSet falsified) const;
    // Wherever `falsified` is false, no clause with ¬literal stands in the way of setting the literal.
    void checkExcuses(Literal literal, const LiteralSet& falsified, const std::vector<ClauseId>& partners) const;
    bool plugsLeaveNoCandidate(ClauseId target) const;

    ReplayedState m_state;
    Cnf m_solution;
    std::set<ClauseId> m_added;   // the lemmas that are in neither F₁ nor H
    std::set<ClauseId> m_pending; // the lemmas in F₁
    std::vector<Claim> m_sequents;
    std::optional<Claim> m_certificate;    // the latest
    ClauseId m_nonConflictCertificate = 0; // its number, unless it is a conflict clause
    // Until the next assignment: the literal of the level that was just proved, and the removals that ended with it.
    std::optional<Literal> m_provedLevel;
    std::map<ClauseId, LiteralSet> m_released;
    Cnf m_plugs;
};

} // namespace cutscope

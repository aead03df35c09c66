#include "tests/engine/pqe/solving.h"

namespace cutscope {

namespace {

// Changes each event of that type in real traces, one at a time. `breakIt` tells whether it changed the event.
// `rule` must be among the reasons for refusal. A few changes leave a valid trace, as when a conditional is longer than
// it need be.
template <typename Event, typename Break>
testing::AssertionResult isRefused(PqeSolver solver, const std::string& rule, const Break& breakIt) {
    bool named = false;
    int accepted = 0;
    int refused = 0;
    for (unsigned seed = 0; seed < 200; ++seed) {
        const PqeProblem problem = seededProblem(seed);
        TracedRun run = runTraced(problem, withSolver(solver));
        for (std::size_t index = 0; index < std::min<std::size_t>(run.events.size(), 40); ++index) {
            const TraceEvent original = run.events[index];
            if (Event* event = std::get_if<Event>(&run.events[index]); event != nullptr && breakIt(*event)) {
                const std::string fault = faultInTrace(problem, run.events, run.result.solution);
                ++(fault.empty() ? accepted : refused);
                named = named || fault.ends_with(rule);
            }
            run.events[index] = original;
        }
    }
    return testing::AssertionResult(named && refused > 9 * accepted)
           << rule << ": " << refused << " refused, " << accepted << " accepted";
}

template <typename Element>
bool dropLast(std::vector<Element>& elements) {
    const bool possible = !elements.empty();
    elements.resize(possible ? elements.size() - 1 : 0);
    return possible;
}

bool flip(Literal& literal) {
    literal = ~literal;
    return true;
}

} // namespace

TEST(PqeReplayerRefuses, AWrongImplicationConflictOrResolvent) {
    for (const PqeSolver solver : {PqeSolver::Start, PqeSolver::Dseq}) {
        EXPECT_TRUE(isRefused<Implied>(solver, "a reason is unit", [](Implied& event) { return flip(event.literal); }));
        EXPECT_TRUE(isRefused<Resolved>(solver, "the other literals of its parents",
                                        [](Resolved& event) { return dropLast(event.literals); }));
        EXPECT_TRUE(isRefused<Conflict>(solver, "a live clause that is false", [](Conflict& event) {
            event.clause += 1000;
            return true;
        }));
    }
}

TEST(PqeReplayerRefuses, ASequentWithTooShortAConditional) {
    for (const auto& [rule, reason] : {std::pair(SequentRule::Satisfied, "the conditional satisfies the clause"),
                                       {SequentRule::Implied, "falsifies the rest of the implying clause"},
                                       {SequentRule::Blocked, "each partner is excused"}}) {
        EXPECT_TRUE(isRefused<SequentDerived>(PqeSolver::Dseq, reason, [wanted = rule](SequentDerived& event) {
            const bool applies = event.rule == wanted && !event.conditional.empty();
            event.conditional.clear();
            return applies;
        }));
    }
}

TEST(PqeReplayerRefuses, AClauseThatImpliesItself) {
    EXPECT_TRUE(isRefused<SequentDerived>(PqeSolver::Dseq, "does not imply itself away", [](SequentDerived& event) {
        event.support = {event.clause};
        return event.rule == SequentRule::Implied;
    }));
}

TEST(PqeReplayerRefuses, AWrongJoinOrAForgottenRestore) {
    EXPECT_TRUE(isRefused<Joined>(PqeSolver::Dseq, "the rest of both conditionals",
                                  [](Joined& event) { return dropLast(event.conditional); }));
    EXPECT_TRUE(isRefused<Backtracked>(PqeSolver::Dseq, "only while its conditional holds",
                                       [](Backtracked& event) { return dropLast(event.restored); }));
}

TEST(PqeReplayerRefuses, ALevelOrBlockingThatOverlooksAPartner) {
    EXPECT_TRUE(isRefused<LevelOpened>(PqeSolver::Start, "the unsatisfied clauses with the other literal",
                                       [](LevelOpened& event) { return dropLast(event.clauses); }));
    EXPECT_TRUE(isRefused<TargetBlocked>(PqeSolver::Start, "the clauses with the other literal",
                                         [](TargetBlocked& event) { return dropLast(event.partners); }));
}

TEST(PqeReplayerRefuses, ACertificateThatClaimsTooMuch) {
    EXPECT_TRUE(isRefused<CertificateDerived>(PqeSolver::Start, "the literals that are not the target's",
                                              [](CertificateDerived& event) { return dropLast(event.conditional); }));
}

TEST(PqeReplayerRefuses, APlugThatCoversTooMuch) {
    EXPECT_TRUE(isRefused<CandidatePlugged>(PqeSolver::Sat, "breaks no clause", [](CandidatePlugged& event) {
        return !std::exchange(event.literals, {}).empty();
    }));
}

TEST(PqeReplayerRefuses, ATargetThatGoesWithNoProof) {
    const std::vector<TraceEvent> events{TargetChosen{1}, TargetRemoved{1, false}, Finished{true}};
    EXPECT_EQ(faultInTrace(sampleProblem("target_level"), events, {}),
              "event 1, target-removed: a target goes by a proof with no conditional");
}

TEST(PqeReplayerRefuses, ARedundancyThatBruteForceRefutes) {
    const PqeProblem problem = sampleProblem("first_certificate");
    const ReplayedState state(problem);
    EXPECT_TRUE(state.isRedundant(1, setOf(clauseFrom({-1}))));
    EXPECT_FALSE(state.isRedundant(1, setOf(clauseFrom({1}))));
    EXPECT_FALSE(state.isRedundant(1, {}));
}

} // namespace cutscope

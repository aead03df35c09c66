#include "tests/engine/pqe/solving.h"

namespace cutscope {

namespace {

// The certificates of the leaves that are blocked, and those that learning ends in, in the order of the trace.
Cnf certificatesIn(const PqeProblem& problem, const TracedRun& run) {
    Cnf clauses = problem.clauses;
    Cnf certificates;
    for (const TraceEvent& event : run.events) {
        if (const auto* resolved = std::get_if<Resolved>(&event)) {
            clauses.push_back(resolved->literals);
        } else if (const auto* blocked = std::get_if<TargetBlocked>(&event)) {
            clauses.push_back(blocked->literals);
            certificates.push_back(blocked->literals);
        } else if (const auto* derived = std::get_if<CertificateDerived>(&event)) {
            certificates.push_back(clauses.at(derived->certificate - 1));
        }
    }
    certificates.erase(std::unique(certificates.begin(), certificates.end()), certificates.end());
    return certificates;
}

TracedRun startDerives(const std::string& sample, const DimacsClauses& certificates, const DimacsClauses& solution) {
    const PqeProblem problem = sampleProblem(sample);
    TracedRun run = runTraced(problem, withSolver(PqeSolver::Start));
    EXPECT_TRUE(solves(problem, run));
    EXPECT_EQ(certificatesIn(problem, run), cnfFrom(certificates));
    EXPECT_EQ(run.result.solution, cnfFrom(solution));
    return run;
}

// Whether a clause that was added after a level opened becomes one of its targets.
bool hasGrowingLevel(const TracedRun& run) {
    std::vector<std::vector<ClauseId>> levels;
    for (const TraceEvent& event : run.events) {
        if (const auto* opened = std::get_if<LevelOpened>(&event)) {
            levels.push_back(opened->clauses);
        } else if (std::holds_alternative<LevelClosed>(event)) {
            levels.pop_back();
        } else if (const auto* chosen = std::get_if<TargetChosen>(&event)) {
            if (!levels.empty() && std::ranges::count(levels.back(), chosen->clause) == 0) {
                return true;
            }
        }
    }
    return false;
}

bool followsFromRest(PqeProblem problem, const Cnf& premises, const Cnf& conclusions) {
    for (const Clause& premise : premises) {
        problem.addClause(premise, false);
    }
    Budget budget;
    return std::ranges::count(findNoise(problem, conclusions, budget), true) == std::ssize(conclusions);
}

} // namespace

TEST(StartDerives, TheCertificatesOfFigure1) {
    const TracedRun run = startDerives("first_certificate", {{1}, {-1, -2}, {-2}}, {{1}});
    EXPECT_TRUE(eventsOf<CertificateDerived>(run).front().conflict);
    EXPECT_FALSE(eventsOf<CertificateDerived>(run).back().conflict);
}

TEST(StartDerives, TheCertificateOfFigure4AndUsesItAsAReason) {
    const TracedRun run = startDerives("non_conflict_certificate", {{1, 4}, {4}}, {{-1}});
    EXPECT_EQ(eventsOf<TargetImplied>(run).at(0).by, 3U);
    EXPECT_EQ(eventsOf<Implied>(run).at(1).reason, eventsOf<CertificateDerived>(run).at(0).certificate);
}

TEST(StartDerives, TheCertificatesOfFigure5InANewLevel) {
    const TracedRun run = startDerives("target_level", {{1, 3}, {1, 2}}, {});
    EXPECT_EQ(eventsOf<LevelOpened>(run).at(0).clauses, std::vector<ClauseId>{2});
}

TEST(StartDerives, TheCertificatesAndTheSpecialClauseOfFigure7) {
    EXPECT_TRUE(eventsOf<ClauseAdded>(startDerives("special_clause", {{1, -2}, {-2}}, {{-1}})).at(0).special);
}

TEST(StartDerives, EachOfItsRareStepsOnTheSeededProblems) {
    std::map<std::string, int> seen;
    for (unsigned seed = 0; seed < 2000; ++seed) {
        const TracedRun run = runTraced(seededProblem(seed), withSolver(PqeSolver::Start));
        seen["fallback"] += eventsOf<FallbackUsed>(run).empty() ? 0 : 1;
        for (const ClauseAdded& added : eventsOf<ClauseAdded>(run)) {
            seen["special clause"] += added.special ? 1 : 0;
            seen["new target"] += added.part == Part::Targets ? 1 : 0;
        }
        seen["growing level"] += hasGrowingLevel(run) ? 1 : 0;
        seen["deleted lemmas"] += eventsOf<LemmasDeleted>(run).empty() ? 0 : 1;
    }
    EXPECT_EQ(seen.size(), 5U);
    for (const auto& [step, count] : seen) {
        EXPECT_GT(count, 0) << step;
    }
}

TEST(StartDerives, WhatTheSatBasedSolverDoesOnUnrolledCircuits) {
    std::size_t fallbacks = 0;
    for (unsigned seed = 1; seed <= 12; ++seed) {
        PqeProblem problem = unrolledProblem(seed, 10);
        const TracedRun start = runTraced(problem, withSolver(PqeSolver::Start));
        fallbacks += eventsOf<FallbackUsed>(start).size();
        Budget budget;
        const Cnf expected = takeOut(problem, withSolver(PqeSolver::Sat), budget).solution;
        EXPECT_TRUE(followsFromRest(problem, start.result.solution, expected)) << seed;
        EXPECT_TRUE(followsFromRest(problem, expected, start.result.solution)) << seed;
    }
    EXPECT_GT(fallbacks, 0U);
}

TEST(StartDerives, ASolutionForAnUnrolledCircuitOf100000Clauses) {
    Budget whole;
    Budget part = whole.share(5'000'000);
    EXPECT_EQ(takeOut(unrolledProblem(3, 1000), withSolver(PqeSolver::Start), part).outcome, PqeOutcome::Solved);
}

TEST(DsPqeDerives, TheSequentsOfExample1) {
    const PqeProblem problem = sampleProblem("joined_sequents");
    const TracedRun run = runTraced(problem, withSolver(PqeSolver::Dseq));
    EXPECT_TRUE(solves(problem, run));
    EXPECT_EQ(run.result.solution, cnfFrom({{1}}));
    const std::vector<SequentDerived> atomic = eventsOf<SequentDerived>(run);
    ASSERT_EQ(atomic.size(), 2U);
    EXPECT_EQ(atomic[0].rule, SequentRule::Implied);
    EXPECT_EQ(atomic[0].conditional, clauseFrom({-1}));
    EXPECT_EQ(atomic[0].support, std::vector{eventsOf<ClauseAdded>(run).at(0).clause});
    EXPECT_EQ(atomic[1].rule, SequentRule::Blocked);
    EXPECT_EQ(atomic[1].conditional, clauseFrom({1}));
    EXPECT_EQ(atomic[1].variable, 3U);
    const std::vector<Joined> joins = eventsOf<Joined>(run);
    ASSERT_EQ(joins.size(), 1U);
    EXPECT_EQ(joins[0].variable, 1U);
    EXPECT_TRUE(joins[0].conditional.empty());
}

TEST(PqeDecisions, AreTakenWhereTheRulesAllowThem) {
    const PqeProblem problem = sampleProblem("first_certificate");
    for (const PqeSolver solver : {PqeSolver::Start, PqeSolver::Dseq}) {
        for (const auto& [wanted, taken] : {std::pair(1, 1), {2, -1}, {9, -1}, {0, -1}}) {
            PqeOptions options = withSolver(solver);
            options.decisions[0] = Literal::fromDimacs(wanted);
            const TracedRun run = runTraced(problem, options);
            EXPECT_EQ(eventsOf<Decided>(run).at(0).literal.toDimacs(), taken);
            EXPECT_TRUE(solves(problem, run));
        }
    }
}

} // namespace cutscope

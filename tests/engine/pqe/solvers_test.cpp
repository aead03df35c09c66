#include "tests/engine/pqe/solving.h"

#include <future>

namespace cutscope {

class EachPqeSolver : public testing::TestWithParam<PqeSolver> {
protected:
    static PqeOptions options() { return withSolver(GetParam()); }

    static testing::AssertionResult solvesCase(Variable freeCount, const DimacsClauses& targets,
                                               const DimacsClauses& rest) {
        const PqeProblem problem = problemFrom(freeCount, targets, rest);
        return solves(problem, runTraced(problem, options()));
    }

    // Steps, which unlike seconds are the same on each machine.
    static std::uint64_t stepsToSolve(const PqeProblem& problem, const Cnf& solution) {
        Budget budget;
        const PqeResult result = takeOut(problem, options(), budget);
        EXPECT_EQ(result.outcome, PqeOutcome::Solved);
        EXPECT_EQ(result.solution, solution);
        return budget.stepsSpent();
    }
};

INSTANTIATE_TEST_SUITE_P(Pqe, EachPqeSolver, testing::ValuesIn(allPqeSolvers), [](const auto& solver) {
    return (std::array{"Start", "Dseq", "Sat"}[solver.index]);
});

TEST_P(EachPqeSolver, AgreesWithBruteForceAndItsTraceReplays) {
    for (unsigned seed = 0; seed < 2000; ++seed) {
        const PqeProblem problem = seededProblem(seed);
        const TracedRun run = runTraced(problem, options());
        ASSERT_TRUE(solves(problem, run)) << "seed " << seed;
        Budget budget;
        ASSERT_EQ(takeOut(problem, options(), budget).solution, run.result.solution) << "untraced, seed " << seed;
    }
}

TEST_P(EachPqeSolver, DecidesWhetherTheTargetsAreRedundant) {
    PqeOptions deciding = options();
    deciding.decide = true;
    for (unsigned seed = 0; seed < 500; ++seed) {
        const PqeProblem problem = seededProblem(seed);
        const TracedRun run = runTraced(problem, deciding);
        const bool redundant = ExhaustiveCnf(problem).isSolution({});
        ASSERT_EQ(run.result.outcome, redundant ? PqeOutcome::Solved : PqeOutcome::NotRedundant) << seed;
        ASSERT_TRUE(replays(problem, run)) << seed;
        ASSERT_TRUE(redundant || !ExhaustiveCnf::implies(ExhaustiveCnf::tableOf(problem.rest()),
                                                         ExhaustiveCnf::tableOf(run.result.solution.back())));
    }
}

TEST_P(EachPqeSolver, StaysRightWhateverDecisionsItIsGiven) {
    for (unsigned seed = 0; seed < 500; ++seed) {
        std::mt19937 random(seed);
        PqeOptions chosen = options();
        for (std::size_t decision = 0; decision < 60; ++decision) {
            chosen.decisions[decision] = Literal::fromCode(random() % 24);
        }
        const PqeProblem problem = seededProblem(seed);
        ASSERT_TRUE(solves(problem, runTraced(problem, chosen))) << seed;
    }
}

TEST_P(EachPqeSolver, StopsAtAnyEventWithSoundClauses) {
    int incomplete = 0;
    for (unsigned seed = 0; seed < 40; ++seed) {
        const PqeProblem problem = seededProblem(seed);
        const std::size_t length = std::min<std::size_t>(runTraced(problem, options()).events.size(), 100);
        for (std::size_t last = 1; last < length; ++last) {
            std::stop_source stop;
            Budget budget(stop.get_token());
            TracedRun run;
            run.result = takeOut(problem, options(), budget, [&](TraceEvent event) {
                run.events.push_back(std::move(event));
                if (run.events.size() == last) {
                    stop.request_stop();
                }
            });
            ASSERT_TRUE(run.result.outcome == PqeOutcome::Solved ? solves(problem, run) : replays(problem, run))
                << "seed " << seed << ", stopped at " << last;
            ASSERT_LT(run.events.size(), last + 150);
            incomplete += run.result.outcome == PqeOutcome::Incomplete ? 1 : 0;
        }
    }
    EXPECT_GT(incomplete, 100);
}

TEST_P(EachPqeSolver, EndsAfterAnyNumberOfStepsWithSoundClauses) {
    for (unsigned seed = 0; seed < 2000; ++seed) {
        const PqeProblem problem = seededProblem(seed);
        Budget whole;
        Budget part = whole.share(seed % (GetParam() == PqeSolver::Sat ? 601 : 97));
        TracedRun run;
        run.result =
            takeOut(problem, options(), part, [&](TraceEvent event) { run.events.push_back(std::move(event)); });
        ASSERT_TRUE(run.result.outcome == PqeOutcome::Solved ? solves(problem, run) : replays(problem, run)) << seed;
    }
}

TEST_P(EachPqeSolver, WaitsWhileTheSinkBlocks) {
    const PqeProblem problem = sampleProblem("special_clause");
    std::promise<void> reached;
    std::promise<void> released;
    TracedRun run;
    auto solver = std::async(std::launch::async, [&] {
        Budget budget;
        return takeOut(problem, options(), budget, [&](TraceEvent event) {
            run.events.push_back(std::move(event));
            if (run.events.size() == 3) {
                reached.set_value();
                released.get_future().wait();
            }
        });
    });
    reached.get_future().wait();
    EXPECT_EQ(run.events.size(), 3U);
    released.set_value();
    run.result = solver.get();
    EXPECT_TRUE(solves(problem, run));
}

TEST_P(EachPqeSolver, FollowsAChainOf200000ImplicationsInLinearSteps) {
    const auto stepsAt = [](int depth) {
        DimacsClauses chain{{1, -depth}};
        for (int variable = 2; variable < depth; ++variable) {
            chain.push_back({-variable, variable + 1});
        }
        return stepsToSolve(problemFrom(1, {{2}}, chain), cnfFrom({{1}}));
    };
    EXPECT_LT(stepsAt(200'000), 11 * stepsAt(20'000));
}

TEST_P(EachPqeSolver, Decides200000FreeVariablesInLinearSteps) {
    const auto stepsAt = [](int depth) {
        DimacsClauses rest{{-depth - 1, depth + 2}, {-depth - 2, depth + 3}};
        for (int variable = 1; variable <= depth; ++variable) {
            rest.push_back({-variable, depth + 4, depth + 5});
        }
        return stepsToSolve(problemFrom(depth, {{depth + 1}}, rest), {});
    };
    EXPECT_LT(stepsAt(200'000), 11 * stepsAt(20'000));
}

// Each case below has a rule that the papers leave out.

TEST_P(EachPqeSolver, PutsATargetWithNoQuantifiedVariableIntoTheSolution) {
    EXPECT_TRUE(solvesCase(2, {{-1, 2}, {}}, {{2, 3}}));
    EXPECT_TRUE(solvesCase(2, {{-1, 2}, {3, -3}}, {{2, 3}}));
}

TEST_P(EachPqeSolver, DecidesFreeVariablesFirst) {
    EXPECT_TRUE(solvesCase(2, {{3, -1, 2}}, {{-3, -1, 2}}));
}

TEST_P(EachPqeSolver, NeverBlocksAtAFreeVariable) {
    EXPECT_TRUE(solvesCase(1, {{-1, 2}}, {{-2, 3}, {-3}}));
}

TEST_P(EachPqeSolver, TakesNoFreeValueFromATarget) {
    EXPECT_TRUE(solvesCase(1, {{-1, 2, 3}}, {{-2}, {-3}}));
}

TEST_P(EachPqeSolver, LetsNoTwinTargetsExcuseEachOther) {
    EXPECT_TRUE(solvesCase(1, {{1, -2}, {-2, 1}}, {{2}}));
    EXPECT_TRUE(solvesCase(1, {{-2}}, {{2, 3}, {3, 2}, {-3, 1}}));
}

TEST_P(EachPqeSolver, HandsOnTheConditionalOfARemovedPartner) {
    EXPECT_TRUE(solvesCase(2, {{3, 1}, {-3}}, {{2, 1}}));
    EXPECT_TRUE(solvesCase(1, {{-2}}, {{2, 3}, {-3, 4}, {-4, -1}}));
}

TEST_P(EachPqeSolver, HandsOnTheConditionalsOfTemporaryTargets) {
    EXPECT_TRUE(solvesCase(2, {{-3}}, {{3, 4}, {-4, -1, -2}}));
}

TEST_P(EachPqeSolver, TreatsAQuantifiedLemmaFromATargetAsATarget) {
    EXPECT_TRUE(solvesCase(1, {{2, 3}}, {{2, -3}, {-2, 3, 1}, {-2, -3, 1}}));
}

TEST_P(EachPqeSolver, KeepsAProvedMemberOutUntilItsLevelEnds) {
    EXPECT_TRUE(solvesCase(2, {{-3}}, {{3, 4}, {3, 4}, {-1, -2, -4}}));
}

TEST_P(EachPqeSolver, LetsALemmaJoinTheOpenLevel) {
    EXPECT_TRUE(solvesCase(1, {{-2}}, {{2, 3, 4}, {3, -4}, {-3, 4, 1}, {-3, -4, 1}}));
}

TEST_P(EachPqeSolver, AddsTheSpecialClauseUnderACertificate) {
    EXPECT_TRUE(solvesCase(2, {{3}}, {{-3, -1, -2}}));
}

TEST_P(EachPqeSolver, AddsTheSpecialClauseAfterALevel) {
    EXPECT_TRUE(solvesCase(1, {{-2}}, {{2, 3}, {2, 4}, {-1, -3, -4, 2}}));
}

TEST_P(EachPqeSolver, DropsLemmasThatRestOnATargetThatGoes) {
    EXPECT_TRUE(solvesCase(1, {{4}, {1, 3}}, {{-3, -4}, {1, -3}, {2, -4, 3}}));
}

TEST_P(EachPqeSolver, KeepsTheOtherTargetsSatisfiedUnderAPlug) {
    EXPECT_TRUE(solvesCase(2, {{-3}, {3, -1, -2}}, {}));
}

TEST(PqeNoise, IsWhatTheRestImpliesAlone) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        const PqeProblem problem = seededProblem(seed);
        Budget budget;
        const Cnf solution = takeOut(problem, {}, budget).solution;
        const std::vector<std::optional<bool>> noise = findNoise(problem, solution, budget);
        ASSERT_EQ(noise.size(), solution.size());
        for (std::size_t i = 0; i < solution.size(); ++i) {
            ASSERT_EQ(noise[i], ExhaustiveCnf::implies(ExhaustiveCnf::tableOf(problem.rest()),
                                                       ExhaustiveCnf::tableOf(solution[i])));
        }
    }
}

TEST(PqeNoise, IsUnknownOnceTheBudgetHasEnded) {
    Budget ended({}, 0);
    EXPECT_EQ(findNoise(problemFrom(1, {{2}}, {{-2, 1}}), cnfFrom({{1}}), ended)[0], std::nullopt);
}

TEST(PqeNoise, ASolutionWithoutRedundantClausesNeedsEachOfThem) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        const PqeProblem problem = seededProblem(seed);
        Budget budget;
        const Cnf kept = withoutRedundantClauses(problem, takeOut(problem, {}, budget).solution, budget);
        ASSERT_TRUE(ExhaustiveCnf(problem).isSolution(kept)) << seed;
        for (std::ptrdiff_t i = 0; i < std::ssize(kept); ++i) {
            Cnf fewer = kept;
            fewer.erase(fewer.begin() + i);
            ASSERT_FALSE(ExhaustiveCnf(problem).isSolution(fewer)) << seed;
        }
    }
}

} // namespace cutscope

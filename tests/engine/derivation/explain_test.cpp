#include "engine/derivation/explain.h"
#include "engine/derivation/navigation.h"
#include "tests/support/goal_step.h"
#include "tests/support/pqe_problems.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

CheckResult resultOf(const CircuitPair& pair, const CheckOptions& options = {}) {
    Budget budget;
    return check(pair, options, budget);
}

CutIndex firstCutOf(const CheckResult& result, const Clause& clause) {
    return result.relations[relationWith(result, clause).value()].cuts.first;
}

TEST(ExplainClause, LeadsFromTheMiddleOfALargePairBackToTheInputs) {
    const CircuitPair pair = familyPair("gated", 16);
    const CheckResult result = resultOf(pair);
    for (const PqeSolver solver : allPqeSolvers) {
        Budget budget;
        Clause clause = result.clausesOn(16).back();
        int steps = 0;
        for (; firstCutOf(result, clause) > 0; ++steps) {
            const Explanation explanation = explainClause(pair, result, clause, solver, budget);
            ASSERT_FALSE(explanation.tooLarge);
            ASSERT_TRUE(explanation.subject->onRequest);
            ASSERT_LT(explanation.subject->problem.clauses.size(), 30U);
            ASSERT_TRUE(goalStep(derive(explanation.subject, budget))) << explanation.note;
            const Clause premise = explanation.subject->premise(1).value();
            ASSERT_LT(firstCutOf(result, premise), firstCutOf(result, clause));
            clause = premise;
        }
        EXPECT_GE(steps, 2);
        EXPECT_EQ(explainClause(pair, result, clause, solver, budget).subject, nullptr);
    }
}

TEST(ExplainClause, DerivesEveryClauseOfSeededPairsUnderEachStrategy) {
    for (unsigned seed = 0; seed < 45; ++seed) {
        const CircuitPair pair = seededPair(seed, {4, 7, 2});
        CheckOptions options;
        options.strategy = static_cast<Strategy>(seed % 3);
        options.cuts = seed % 2 == 0 ? CutMode::Aligned : CutMode::Levels;
        const CheckResult result = resultOf(pair, options);
        for (const Relation& relation : result.relations) {
            const Clause clause = relation.clauses().front();
            Budget budget;
            const Explanation explanation = explainClause(pair, result, clause, allPqeSolvers[seed / 3 % 3], budget);
            ASSERT_EQ(explanation.subject == nullptr, firstCutOf(result, clause) == 0) << "seed " << seed;
            if (explanation.subject != nullptr) {
                const Subject& subject = *explanation.subject;
                PqeProblem implied = subject.problem;
                implied.takenOut.assign(implied.clauses.size(), false);
                ASSERT_EQ(findNoise(implied, {*subject.goal}, budget)[0], true) << "seed " << seed;
                ASSERT_TRUE(goalStep(derive(explanation.subject, budget)) || explanation.note.ends_with("together."));
            }
        }
    }
}

TEST(ExplainClause, SaysWhenAPieceIsTooLarge) {
    const CircuitPair pair = commutedMultipliers(7);
    const CheckResult result = resultOf(pair);
    Budget budget;
    // The outputs are buffers, and the hard part is the equality of what they read.
    const Clause last = result.clausesOn(result.cuts->count - 1).back();
    const Clause output = explainClause(pair, result, last, PqeSolver::Dseq, budget).subject->premise(1).value();
    EXPECT_TRUE(explainClause(pair, result, output, PqeSolver::Dseq, budget).tooLarge);
    const Explanation bySat = explainClause(pair, result, output, PqeSolver::Sat, budget);
    EXPECT_FALSE(bySat.tooLarge);
    EXPECT_TRUE(goalStep(derive(bySat.subject, budget)));
}

TEST(ExplainCut, IsOnRequestAndTheInputsNeedNone) {
    const CircuitPair pair = familyPair("gated", 2);
    const CheckOptions options{Strategy::Exact};
    const CheckResult result = resultOf(pair, options);
    EXPECT_TRUE(explainCut(pair, result, options, 2, PqeSolver::Start).subject->onRequest);
    EXPECT_FALSE(explainRun(pair, *runBehind(result, 2, std::nullopt), std::nullopt).subject->onRequest);
    EXPECT_EQ(explainCut(pair, result, options, 0, PqeSolver::Start).subject, nullptr);
}

} // namespace
} // namespace cutscope

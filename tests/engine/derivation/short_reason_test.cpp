#include "engine/derivation/explain.h"
#include "engine/derivation/relation_reason.h"
#include "engine/derivation/short_reason.h"
#include "tests/support/exhaustive_pair.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

// Under each assignment that makes the goal false, some case applies and one of that case's own clauses is false.
bool isAProof(const Subject& subject, const ShortReason& reason) {
    for (std::size_t values = 0; values < std::size_t{1} << subject.problem.endVariable(); values += 2) {
        const auto holds = [values](Literal literal) {
            return (values >> literal.variable() & 1) != (literal.negated() ? 1 : 0);
        };
        const auto refutes = [&](const ReasonLine& line) {
            return std::ranges::all_of(line.assumed, holds) && std::ranges::any_of(line.clauses, [&](ClauseId clause) {
                       return std::ranges::none_of(subject.problem.clauses[clause - 1], holds);
                   });
        };
        if (std::ranges::none_of(subject.goal.value(), holds) && std::ranges::none_of(reason.lines, refutes)) {
            return false;
        }
    }
    return true;
}

TEST(ShortReason, IsAProofByBruteForceAndEveryClauseOverAtMostThreeGatesHasOne) {
    constexpr Variable mostVariablesTried = 14;
    std::vector<CircuitPair> pairs{familyPair("gated", 3), familyPair("masked", 3), familyPair("shared", 2)};
    for (unsigned seed = 0; seed < 40; seed += 2) {
        pairs.push_back(seededPair(seed, {5, 14, 2}));
    }
    int checked = 0;
    for (const CircuitPair& pair : pairs) {
        Budget budget;
        const CheckResult result = check(pair, {}, budget);
        for (const Relation& relation : result.relations) {
            for (const Clause& clause : relation.clauses()) {
                const auto subject = explainClause(pair, result, clause, PqeSolver::Sat, budget).subject;
                if (!subject) {
                    continue;
                }
                std::set<SignalId> gates(subject->gateOf.begin(), subject->gateOf.end());
                gates.erase(0);
                const bool isNarrow =
                    std::ranges::all_of(gates, [&](SignalId gate) { return pair.netlist.fanins(gate).size() <= 2; });
                const std::optional<ShortReason> reason = shortReason(pair, *subject, budget);
                ASSERT_TRUE(reason || gates.size() > 3 || !isNarrow);
                if (reason && subject->problem.endVariable() <= mostVariablesTried) {
                    ++checked;
                    ASSERT_LE(reason->lines.size(), mostLinesOfAReason);
                    ASSERT_TRUE(isAProof(*subject, *reason));
                }
            }
        }
    }
    EXPECT_GT(checked, 300);
}

TEST(ShortReason, SubstitutesForEachRelationOfTheGatedMultiplierAndForNoFalseOne) {
    std::vector<CircuitPair> pairs{familyPair("gated", 3)};
    for (unsigned seed = 0; seed < 60; seed += 2) {
        pairs.push_back(seededPair(seed, {5, 14, 2}));
    }
    int refused = 0;
    for (const CircuitPair& pair : pairs) {
        Budget budget;
        const CheckResult result = check(pair, {}, budget);
        const ExhaustivePair truth(pair);
        for (Relation relation : result.relations) {
            if (relation.cuts.first == 0 || relation.kind != RelationKind::Cases) {
                continue;
            }
            const std::optional<ShortReason> reason = relationReason(pair, result, relation, relation.clauses()[0]);
            ASSERT_TRUE(reason || &pair != pairs.data());
            ASSERT_LE(reason.value_or(ShortReason()).lines.size(), mostLinesOfAReason);
            relation.operands.back() = ~relation.operands.back();
            if (!std::ranges::all_of(relation.clauses(), [&](const Clause& clause) { return truth.isSound(clause); })) {
                ASSERT_FALSE(relationReason(pair, result, relation, relation.clauses()[0]));
                ++refused;
            }
        }
    }
    EXPECT_GT(refused, 100);
}

} // namespace
} // namespace cutscope

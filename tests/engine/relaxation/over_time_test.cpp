#include "engine/derivation/explain.h"
#include "engine/difference/register_buses.h"
#include "engine/difference/run_waves.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/over_time/induction_proof.h"
#include "engine/relaxation/proof.h"
#include "engine/sequential/runs.h"
#include "engine/support/input_error.h"
#include "tests/engine/formats/reading.h"
#include "tests/support/induction_checker.h"
#include "tests/support/random_machines.h"
#include "tests/support/random_pairs.h"
#include "tests/support/scratch_folder.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

CheckResult checkedOverTime(const CircuitPair& pair, const CheckOptions& options = {}) {
    Budget budget;
    return check(pair, options, budget);
}

CircuitPair machinesOf(const std::string& left, const std::string& right,
                       const Pairing& pairing = {.latches = LatchMode::Sequential}) {
    return pairCircuits(parsed(left, "left"), parsed(right, "right"), pairing);
}

// Its output is 1 where it has counted to `top`.
std::string counterOf(int bits, const std::string& name, int top) {
    std::string text = "INPUT(e)\nOUTPUT(y)\nc0 = BUF(e)\n";
    std::string all;
    for (int bit = 0; bit < bits; ++bit) {
        const std::string q = name + std::to_string(bit);
        const std::string at = std::to_string(bit);
        const std::string match = q + "_matches";
        text.append(q)
            .append(" = DFF(n")
            .append(at)
            .append(")\nn")
            .append(at)
            .append(" = XOR(")
            .append(q)
            .append(", c")
            .append(at)
            .append(")\nc");
        text.append(std::to_string(bit + 1)).append(" = AND(").append(q).append(", c").append(at).append(")\n");
        text.append(match).append((top >> bit & 1) != 0 ? " = BUF(" : " = NOT(").append(q).append(")\n");
        all.append(bit == 0 ? "" : ", ").append(match);
    }
    return text + "y = AND(" + all + ")\n";
}

TEST(OverTime, RandomMachinesAgreeWithASearchOfTheirStates) {
    std::map<Verdict, int> counts;
    for (unsigned seed = 0; seed < 720; ++seed) {
        const MachinePair machines = seededMachines(seed);
        const CircuitPair pair = pairCircuits(machines.left, machines.right, machines.pairing);
        // A guess at the partners of renamed registers would be an assumption that the search does not make.
        if (machines.left.latches[0].name != machines.right.latches[0].name &&
            std::ranges::any_of(pair.registers(), [](const Register& each) { return each.namesake != Literal(); }) &&
            machines.left.latches[0].reset == Reset::Unknown && !machines.pairing.reset) {
            continue;
        }
        ASSERT_TRUE(pair.machine) << seed;
        const CheckResult result = checkedOverTime(pair);
        const std::optional<std::size_t> cycle = firstDifferingCycle(machines);
        ASSERT_EQ(result.verdict, cycle ? Verdict::Different : Verdict::Equivalent) << seed;
        ASSERT_EQ(result.overTime->run.size(), cycle ? *cycle + 1 : 0) << seed;
        ++counts[result.verdict];
    }
    EXPECT_GT(counts[Verdict::Equivalent], 200);
    EXPECT_GT(counts[Verdict::Different], 150);
}

TEST(OverTime, EachRelationHoldsInRunsFromTheStart) {
    std::size_t relations = 0;
    for (unsigned seed = 0; seed < 360; ++seed) {
        const MachinePair machines = seededMachines(seed);
        const CircuitPair pair = pairCircuits(machines.left, machines.right, machines.pairing);
        const CheckResult result = checkedOverTime(pair);
        const Product product(pair);
        Random random(seed);
        simulate(product, randomRuns(product, 20, random), [&](std::size_t cycle, const std::vector<Word>& values) {
            for (const Relation& relation : cycle < product.resetCycles ? std::vector<Relation>() : result.relations) {
                EXPECT_TRUE(std::ranges::all_of(
                    relation.clauses(), [&](const Clause& clause) { return valueOf(values, clause) == ~Word{0}; }))
                    << seed << ": " << joined(relationText(pair, relation));
            }
            return !testing::Test::HasFailure();
        });
        relations += result.relations.size();
    }
    EXPECT_GT(relations, 2'000U);
}

TEST(OverTime, AProofPassesTheCheckerAndADamagedOneDoesNot) {
    const ScratchFolder folder;
    int refused = 0;
    for (unsigned seed = 0; seed < 144; ++seed) {
        const MachinePair machines = seededMachines(seed);
        const CheckResult result = checkedOverTime(pairCircuits(machines.left, machines.right, machines.pairing));
        if (result.verdict != Verdict::Equivalent) {
            continue;
        }
        const InductionProof proof(*result.overTime->proof);
        const CircuitPair obligations = proof.obligations();
        OutputFile file(folder.path("proof.drat"));
        Budget budget;
        ASSERT_TRUE(writeRefutation(file, obligations, MiterFormula(obligations), Strategy::Auto, result, budget))
            << seed;
        file.commit();
        const std::string machine = proof.machineText();
        ASSERT_EQ(faultInInduction(machine, folder.read("proof.drat")), "") << seed;
        refused +=
            faultInInduction(machine.substr(0, machine.find("equal")), folder.read("proof.drat")).empty() ? 0 : 1;
    }
    EXPECT_GT(refused, 50);
}

TEST(OverTime, ALateBugGetsItsShortestRunWithQuietInputs) {
    const CircuitPair pair = machinesOf(counterOf(7, "p", 100), counterOf(7, "q", 101));
    const CheckResult result = checkedOverTime(pair);
    EXPECT_EQ(summarize(result), "different, 1 of 1 output differs in cycle 100");
    EXPECT_EQ(runText(pair, result.overTime->run), "from cycle 0: e=1\nThe two sides part in cycle 100, at 'y'.\n");
}

TEST(OverTime, NoProofIsVacuous) {
    // The constraint is the latch, which starts at 0.
    const std::string never = "aag 2 1 1 1 0 0 1\n2\n4 2\n4\n4\n";
    EXPECT_THROW(checkedOverTime(machinesOf(never, never)), InputError);
}

TEST(OverTime, ATypedRelationIsUsedOnlyOnceItIsProved) {
    const CircuitPair pair = machinesOf(counterOf(3, "p", 5), counterOf(3, "q", 5));
    const CheckResult result = checkedOverTime(pair, {.relations = {"p1' == q1''", "p1' == q2''", "p1' =="}});
    EXPECT_EQ(result.overTime->claims,
              (std::vector{ClaimOutcome::Proved, ClaimOutcome::Refuted, ClaimOutcome::Unreadable}));
    EXPECT_EQ(result.verdict, Verdict::Equivalent);
    EXPECT_EQ(joined(relationByBuses(pair, result).at(0)), "q[2:0]″ = p[2:0]′");
}

TEST(OverTime, AStopAtAnyLookLeavesNoWrongVerdict) {
    const CircuitPair pair = machinesOf(counterOf(9, "p", 400), counterOf(9, "q", 401));
    int undecided = 0;
    for (int looks = 0; looks < 4'000; looks += 1 + looks / 3) {
        std::stop_source stop;
        Budget budget(stop.get_token());
        budget.setCheckpoint([&stop, left = looks]() mutable {
            if (left-- == 0) {
                stop.request_stop();
            }
        });
        const CheckResult result = check(pair, {}, budget);
        ASSERT_NE(result.verdict, Verdict::Equivalent);
        undecided += result.verdict == Verdict::Undecided && result.limitHit == Limit::Stopped ? 1 : 0;
    }
    EXPECT_GT(undecided, 10);
}

TEST(OverTime, AClauseOfTheRelationIsDerivedThroughOneCycle) {
    const CircuitPair pair = machinesOf(counterOf(3, "p", 5), counterOf(3, "q", 5));
    const CheckResult result = checkedOverTime(pair);
    const Clause clause{Literal(signalNamed(pair, Side::Left, "p1")), ~Literal(signalNamed(pair, Side::Right, "q1"))};
    Budget budget;
    const Explanation explanation = explainClause(pair, result, clause, PqeSolver::Start, budget);
    ASSERT_TRUE(explanation.subject) << explanation.note;
    EXPECT_TRUE(explanation.note.starts_with("It holds at the start. One cycle later it reads n1′ ∨ ¬n1″."))
        << explanation.note;
}

} // namespace
} // namespace cutscope

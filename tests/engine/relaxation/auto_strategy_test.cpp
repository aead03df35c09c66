#include "engine/circuit/generators.h"
#include "engine/circuit/generators_blocks.h"
#include "engine/formats/pairing.h"
#include "engine/relaxation/check.h"
#include "engine/relaxation/formula_text.h"
#include "tests/support/exhaustive_pair.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

CheckResult runAuto(const CircuitPair& pair, CutMode mode = CutMode::Aligned, const CheckObserver& observer = {}) {
    Budget budget;
    CheckOptions options;
    options.cuts = mode;
    return check(pair, options, budget, observer);
}

constexpr std::array paperFamilies{"same", "gated", "gated-all", "masked", "shared"};

TEST(AutoStrategy, AgreesWithExhaustiveSimulationOnSeededPairs) {
    std::map<Verdict, int> verdicts;
    int inexact = 0;
    for (unsigned seed = 0; seed < 600; ++seed) {
        const CircuitPair pair = seededPair(seed);
        const ExhaustivePair oracle(pair);
        for (const CutMode mode : {CutMode::Aligned, CutMode::Levels}) {
            const CheckResult result = runAuto(pair, mode);
            ASSERT_EQ(oracle.faultIn(result), "") << "seed " << seed;
            ASSERT_EQ(std::ranges::count(result.outputs, Verdict::Undecided), 0) << "seed " << seed;
            ASSERT_EQ(result.summaries[0].status, CutStatus::Exact) << "seed " << seed;
            ++verdicts[result.verdict];
            inexact += result.countCuts(CutStatus::Sound);
        }
    }
    EXPECT_GT(verdicts[Verdict::Equivalent], 400);
    EXPECT_GT(verdicts[Verdict::Different], 200);
    EXPECT_GT(inexact, 100);
}

TEST(AutoStrategy, TheOracleCatchesAFalseClaim) {
    const CircuitPair pair = familyPair("gated", 2);
    const ExhaustivePair oracle(pair);
    CheckResult weakened = runAuto(pair);
    CheckResult negated = weakened;
    weakened.relations.pop_back();
    weakened.countClauses();
    EXPECT_EQ(oracle.faultIn(weakened), "cut 4 is not exact");
    negated.relations[0].operands[0] = ~negated.relations[0].operands[0];
    EXPECT_EQ(oracle.faultIn(negated), "a clause is unsound, or not on its cuts");
}

TEST(AutoStrategy, MakesEveryCutOfTheFamiliesExact) {
    for (const std::string_view family : paperFamilies) {
        for (const int bits : {1, 2, 3, 4, 5, 6, 9, 16}) {
            for (const bool swapped : {false, true}) {
                const CircuitPair pair = familyPair(family, bits, swapped);
                const CheckResult result = runAuto(pair);
                SCOPED_TRACE(std::string(family) + " " + std::to_string(bits));
                EXPECT_EQ(result.verdict, Verdict::Equivalent);
                EXPECT_EQ(result.countCuts(CutStatus::Exact), result.cuts->count);
                if (pair.inputs.size() <= 9) {
                    EXPECT_EQ(ExhaustivePair(pair).faultIn(result), "");
                    EXPECT_EQ(ExhaustivePair(pair).faultIn(runAuto(pair, CutMode::Levels)), "");
                }
            }
        }
    }
}

TEST(AutoStrategy, ProvesEveryKindOfIsolationAndSharing) {
    // The later families are proved by sums.
    for (const Family& family : std::span(families().begin(), std::ranges::find(families(), "dadda", &Family::name))) {
        for (const bool swapped : {false, true}) {
            SCOPED_TRACE(family.name);
            const CheckResult large = runAuto(familyPair(family.name, 12, swapped));
            EXPECT_EQ(large.verdict, Verdict::Equivalent);
            EXPECT_EQ(large.countCuts(CutStatus::Exact), large.cuts->count);
            const CircuitPair small = familyPair(family.name, family.name.starts_with("shared-") ? 1 : 2, swapped);
            EXPECT_EQ(ExhaustivePair(small).faultIn(runAuto(small)), "");
        }
    }
}

// A bug in a guarded region must survive the split into cases.
TEST(AutoStrategy, AgreesWithExhaustiveSimulationOnMutatedFamilies) {
    std::mt19937 random(5);
    for (const char* family : {"gated-all", "masked", "two-guards", "decoded", "booth", "divider"}) {
        const auto [left, right] = generatePair(family, 3);
        for (int round = 0; round < 6; ++round) {
            const CircuitPair pair = pairCircuits(mutated(left, random), right, PortMatch::Name);
            const CheckResult result = runAuto(pair);
            EXPECT_NE(result.verdict, Verdict::Undecided);
            EXPECT_EQ(ExhaustivePair(pair).faultIn(result), "") << family << " " << round;
        }
    }
}

TEST(AutoStrategy, StatesTheGatedPairInItsOwnNames) {
    const CircuitPair pair = familyPair("gated", 3);
    const CheckResult result = runAuto(pair);
    const std::string first = formulaDocument(pair, result, result.formulaOf(1), Notation::Unicode);
    EXPECT_NE(first.find("n0′ ≡ h″ ∧ a0″\n"), std::string::npos) << first;
    EXPECT_EQ(formulaDocument(pair, result, result.formulaOf(result.cuts->count - 1), Notation::Unicode),
              "z0′ ≡ z0″\n");
}

// The right side's last product bit is wrong for one value of all 24 inputs, which no random pattern hits.
TEST(AutoStrategy, FindsADifferenceThatSimulationMisses) {
    const auto build = [](bool buggy) {
        CircuitBuilder builder;
        const Bus a = builder.inputBus("a", 12);
        const Bus b = builder.inputBus("b", 12);
        Bus product = multiplyBuses(builder, a, b);
        SignalId needle = a[0];
        for (std::size_t bit = 0; bit < a.size(); ++bit) {
            needle = builder.gate(GateOp::And, {needle, bit % 3 == 1 ? builder.gate(GateOp::Not, {a[bit]}) : a[bit]});
            needle = builder.gate(GateOp::And, {needle, bit % 4 < 2 ? builder.gate(GateOp::Not, {b[bit]}) : b[bit]});
        }
        product[5] = buggy ? builder.gate(GateOp::Xor, {product[5], needle}) : product[5];
        return builder.finish(product);
    };
    const CheckResult result = runAuto(pairCircuits(build(false), build(true), PortMatch::Name));
    ASSERT_EQ(result.verdict, Verdict::Different);
    EXPECT_EQ(ExhaustivePair::inputOf(result.counterexample), 0b110011001100'101101101101U);
    EXPECT_EQ(result.outputs[5], Verdict::Different);
    EXPECT_EQ(std::ranges::count(result.outputs, Verdict::Equivalent), 23);
}

TEST(AutoStrategy, ProvesAPairWithNoRelativesBySat) {
    const CheckResult result = runAuto(commutedMultipliers(7));
    EXPECT_EQ(result.verdict, Verdict::Equivalent);
    EXPECT_GT(result.countCuts(CutStatus::Sound), 0);
    EXPECT_EQ(result.summaries.back().status, CutStatus::Exact);
}

TEST(AutoStrategy, HandlesConstantOutputsAndOutputsThatAreInputs) {
    const CircuitPair pair = benchPair("INPUT(a)\nOUTPUT(z)\nOUTPUT(a)\nz = gnd\n",
                                       "INPUT(a)\nOUTPUT(z)\nOUTPUT(a)\nn = NOT(a)\nz = AND(a, n)\n");
    const CheckResult result = runAuto(pair);
    EXPECT_EQ(summarize(result), "equivalent, 3 of 3 cuts exact");
    EXPECT_EQ(ExhaustivePair(pair).faultIn(result), "");
}

TEST(AutoStrategy, ShowsOnlyProvedSnapshotsAndEndsAsIfUnwatched) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        const CircuitPair pair = seed < 5 ? familyPair(paperFamilies[seed], 2) : seededPair(seed);
        const ExhaustivePair oracle(pair);
        CutIndex ended = -1;
        CutIndex count = 0;
        const CheckResult watched = runAuto(pair, CutMode::Aligned, [&](const CheckProgress& progress) {
            ended += progress.event == CheckEvent::CutEnded ? 1 : 0;
            count = progress.cutCount;
            const CheckResult snapshot = progress.snapshot();
            EXPECT_EQ(oracle.faultIn(snapshot), "") << "seed " << seed;
            EXPECT_EQ(snapshot.countCuts(CutStatus::Open), count - ended - 1) << "seed " << seed;
        });
        EXPECT_EQ(ended + 1, count);
        EXPECT_EQ(watched.relations, runAuto(pair).relations) << "seed " << seed;
    }
}

TEST(AutoStrategy, IsUndecidedAndSoundWhereverItsBudgetEnds) {
    const CircuitPair pair = commutedMultipliers(4);
    const ExhaustivePair oracle(pair);
    int undecided = 0;
    for (std::uint64_t steps = 0; steps < 200; steps += 7) {
        Budget whole;
        Budget budget = whole.share(steps);
        const CheckResult result = check(pair, {}, budget);
        EXPECT_EQ(oracle.faultIn(result), "");
        if (result.verdict == Verdict::Undecided) {
            ++undecided;
            EXPECT_EQ(result.limitHit, Limit::Steps);
            // Definitions by cases may end even the last cut before the outputs are compared. Any other is open.
            EXPECT_EQ(result.countCuts(CutStatus::Open) + result.countCuts(CutStatus::Exact), result.cuts->count);
        }
    }
    EXPECT_GT(undecided, 0);
}

TEST(AutoStrategy, SaysThatItWasStopped) {
    std::stop_source stop;
    Budget budget(stop.get_token());
    const CheckResult result = check(commutedMultipliers(16), {}, budget, [&](const CheckProgress& progress) {
        if (progress.cut == 2) {
            stop.request_stop();
        }
    });
    EXPECT_EQ(result.verdict, Verdict::Undecided);
    EXPECT_EQ(result.limitHit, Limit::Stopped);
    EXPECT_TRUE(explainUndecided(result).starts_with("The run was stopped."));
}

TEST(AutoStrategy, AStopTakesBackNoStatusThatWasShown) {
    std::stop_source stop;
    Budget budget(stop.get_token());
    CheckResult shown;
    const CheckResult result = check(commutedMultipliers(8), {}, budget, [&](const CheckProgress& progress) {
        if (progress.cut == 6) {
            shown = progress.snapshot();
            stop.request_stop();
        }
    });
    ASSERT_GT(shown.countCuts(CutStatus::Sound), 0);
    for (CutIndex cut = 0; cut <= 6; ++cut) {
        EXPECT_NE(result.summaries[cut].status, CutStatus::Open) << cut;
    }
}

TEST(AutoStrategy, AHugePairThatIsStoppedIsNotSweptToItsEnd) {
    std::string chain = "INPUT(n0)\nINPUT(x)\nOUTPUT(n150000)\n";
    for (int gate = 1; gate <= 150'000; ++gate) {
        chain.append("n").append(std::to_string(gate)).append(" = XOR(x, n").append(std::to_string(gate - 1)) += ")\n";
    }
    const CircuitPair pair = benchPair(chain, chain);
    std::stop_source stop;
    stop.request_stop();
    Budget budget(stop.get_token());
    const CheckResult result = check(pair, {}, budget);
    EXPECT_EQ(result.verdict, Verdict::Undecided);
    EXPECT_EQ(result.limitHit, Limit::Stopped);
    EXPECT_TRUE(result.relations.empty());
}

TEST(AutoStrategy, TakesAChainOfAnyDepth) {
    const auto chain = [](GateOp op) {
        CircuitBuilder builder;
        const Bus inputs = builder.inputBus("x", 3);
        SignalId last = inputs[0];
        for (int link = 0; link < 100'000; ++link) {
            last = builder.gate(op, {last, inputs[link % 3]});
        }
        return builder.finish({last});
    };
    EXPECT_EQ(runAuto(pairCircuits(chain(GateOp::Xor), chain(GateOp::Xnor), PortMatch::Name)).verdict,
              Verdict::Equivalent);
}

} // namespace
} // namespace cutscope

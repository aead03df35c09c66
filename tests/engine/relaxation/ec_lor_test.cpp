#include "engine/circuit/gate_clauses.h"
#include "engine/relaxation/check.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/relaxed_pair.h"
#include "tests/support/exhaustive_pair.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

class EcLor : public testing::TestWithParam<PqeSolver> {
protected:
    static CheckResult runWith(const CircuitPair& pair, Strategy strategy, CheckOptions options = {}) {
        options.strategy = strategy;
        options.solver = GetParam();
        Budget budget;
        return check(pair, options, budget);
    }
};

INSTANTIATE_TEST_SUITE_P(EachSolver, EcLor, testing::Values(PqeSolver::Start, PqeSolver::Dseq, PqeSolver::Sat));

TEST_P(EcLor, ExactEndsEveryCutOfSeededPairsAndDecidesThem) {
    for (unsigned seed = 0; seed < 120; ++seed) {
        const CircuitPair pair = seededPair(seed, {4, 7, 3});
        CheckOptions options;
        options.cuts = seed % 4 < 2 ? CutMode::Aligned : CutMode::Levels;
        const CheckResult result = runWith(pair, Strategy::Exact, options);
        ASSERT_EQ(ExhaustivePair(pair).faultIn(result), "") << "seed " << seed;
        ASSERT_EQ(result.countCuts(CutStatus::Exact), result.cuts->count) << "seed " << seed;
        ASSERT_EQ(std::ranges::count(result.outputs, Verdict::Undecided), 0) << "seed " << seed;
    }
}

TEST_P(EcLor, LocalClaimsOnlyWhatIsTrueWithAnyWindow) {
    std::map<Verdict, int> verdicts;
    for (unsigned seed = 0; seed < 120; ++seed) {
        const CircuitPair pair = seededPair(seed, {5, 12, 3});
        CheckOptions options;
        options.cuts = seed % 4 < 2 ? CutMode::Aligned : CutMode::Levels;
        options.windowLevels = 1 + static_cast<CutIndex>(seed % 3);
        options.stepsPerCut = 50'000;
        const CheckResult result = runWith(pair, Strategy::Local, options);
        ASSERT_EQ(ExhaustivePair(pair).faultIn(result), "") << "seed " << seed;
        ++verdicts[result.verdict];
    }
    EXPECT_GT(verdicts[Verdict::Equivalent], 30);
    EXPECT_GT(verdicts[Verdict::Different], 15);
}

TEST_P(EcLor, ACutThatRunsOutIsOpenAndNamedAndLaterOnesClaimNoMore) {
    int open = 0;
    for (const std::uint64_t steps : {0, 30, 300, 3000}) {
        const CircuitPair pair = familyPair("gated", 3);
        CheckOptions options;
        options.stepsPerCut = steps;
        const CheckResult result = runWith(pair, Strategy::Exact, options);
        EXPECT_EQ(ExhaustivePair(pair).faultIn(result), "") << steps << " steps";
        if (result.summaries[1].status == CutStatus::Open && result.verdict == Verdict::Undecided) {
            ++open;
            EXPECT_TRUE(summarize(result).ends_with(", cut 1 open")) << summarize(result);
            EXPECT_TRUE(explainUndecided(result).starts_with("The solver used up its steps"));
        }
    }
    EXPECT_GE(open, 2);
}

// After an empty H₁, nothing is left to take out at cut 2, which ends at once and is still not exact.
TEST_P(EcLor, AnEmptyFormulaAfterAnOpenCutIsOnlySound) {
    constexpr std::string_view chain = "INPUT(x)\nOUTPUT(z)\ny = BUFF(x)\nz = BUFF(y)\n";
    CheckOptions options;
    options.stepsPerCut = 0;
    const CheckResult result = runWith(benchPair(chain, chain), Strategy::Exact, options);
    EXPECT_EQ(result.summaries[1].status, CutStatus::Open);
    EXPECT_EQ(result.summaries[2].status, CutStatus::Sound);
    EXPECT_EQ(result.verdict, Verdict::Undecided);
}

TEST_P(EcLor, ExactEndsTheGatedPair) {
    const CircuitPair pair = familyPair("gated", 3);
    const CheckResult result = runWith(pair, Strategy::Exact);
    EXPECT_EQ(summarize(result), "equivalent, 7 of 7 cuts exact");
    EXPECT_EQ(ExhaustivePair(pair).faultIn(result), "");
}

TEST_P(EcLor, LocalProvesTheGatedPairEitherWayRound) {
    for (const bool swapped : {false, true}) {
        EXPECT_EQ(runWith(familyPair("gated", 8, swapped), Strategy::Local).verdict, Verdict::Equivalent);
    }
    const CircuitPair pair = familyPair("gated", 3);
    const CheckResult result = runWith(pair, Strategy::Local);
    EXPECT_NE(formulaDocument(pair, result, result.formulaOf(1), Notation::Unicode).find("n0′ ≡ h″ ∧ a0″\n"),
              std::string::npos);
}

TEST_P(EcLor, LocalLeavesAnApproximateFormulaUndecided) {
    const CircuitPair pair = commutedMultipliers(4);
    const CheckResult result = runWith(pair, Strategy::Local);
    EXPECT_EQ(result.verdict, Verdict::Undecided);
    EXPECT_EQ(ExhaustivePair(pair).faultIn(result), "");
}

TEST(GateClauses, WideParitiesAndCoversMeanWhatTheGatesDo) {
    CircuitPair pair;
    std::vector<Literal> pins;
    for (int pin = 0; pin < 7; ++pin) {
        pins.emplace_back(pair.netlist.addInput("x"), pin == 2);
        pair.inputs.push_back({"x", pins.back().variable(), 0});
    }
    const std::array gates{pair.netlist.addGate("p", GateOp::Xnor, pins), pair.netlist.addGate("q", GateOp::Nor, pins),
                           pair.netlist.addCover("r", pins, {{"1-0--01", "-11----"}, false}),
                           pair.netlist.addCover("s", pins, {{"-------"}, true}),
                           pair.netlist.addCover("t", pins, {{}, true})};
    pair.firstRight = pair.netlist.endId();
    const ExhaustivePair oracle(pair);
    RelaxedPair relaxed(pair);
    Budget budget;
    for (std::size_t input = 0; input < oracle.inputCount(); ++input) {
        for (const SignalId gate : gates) {
            Assignment values{Literal(gate, !oracle.value(input, gate))};
            for (const Literal pin : pins) {
                values.emplace_back(pin.variable(), !oracle.value(input, pin.variable()));
            }
            ASSERT_TRUE(relaxed.solve(values, Inputs::Equal, budget).satisfiable());
            values[0] = ~values[0];
            ASSERT_TRUE(relaxed.solve(values, Inputs::Equal, budget).unsatisfiable());
        }
    }
}

TEST(HugeFormula, IsDroppedWholeByAStopAndTheEarlierCutsStay) {
    constexpr int inputs = 16'000;
    std::string text = "OUTPUT(z)\nz = AND(x0, x1)\n";
    for (int input = 0; input < inputs; ++input) {
        const std::string name = "x" + std::to_string(input);
        text.append("INPUT(").append(name).append(")\nOUTPUT(").append(name) += ")\n";
    }
    const CircuitPair pair = benchPair(text, text);
    for (const CutIndex cutsEnded : {0, 1}) {
        std::stop_source stop;
        Budget budget(stop.get_token());
        CutIndex ended = 0;
        int looksSince = 0;
        budget.setCheckpoint([&] {
            if (ended == cutsEnded && ++looksSince == 3) {
                stop.request_stop();
            }
        });
        const CheckResult result =
            check(pair, {Strategy::Local, CutMode::Levels}, budget,
                  [&](const CheckProgress& progress) { ended += progress.event == CheckEvent::CutEnded ? 1 : 0; });
        EXPECT_EQ(result.limitHit, Limit::Stopped);
        EXPECT_EQ(result.verdict, Verdict::Undecided);
        EXPECT_EQ(result.countCuts(CutStatus::Exact), cutsEnded);
        EXPECT_EQ(result.formulaOf(0).size(), cutsEnded == 0 ? 0 : inputs);
        EXPECT_TRUE(result.formulaOf(1).empty());
    }
}

} // namespace
} // namespace cutscope

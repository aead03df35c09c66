#include "engine/logic/sat_solver.h"
#include "engine/methods/cut_formulas.h"
#include "engine/methods/examples.h"
#include "engine/methods/method.h"
#include "engine/relaxation/blocks/correlation.h"
#include "engine/relaxation/check.h"
#include "tests/engine/methods/exhaustive_circuit.h"
#include "tests/support/exhaustive_pair.h"

namespace cutscope {

namespace {

CheckResult checkedByBlocks(const CircuitPair& pair, std::string_view partition) {
    Budget budget;
    CheckOptions options{Strategy::Blocks};
    options.partition = std::make_shared<const Partition>(parsePartition(partition, "blocks", pair, budget));
    return check(pair, options, budget);
}

TEST(RangeStrategy, EveryVerdictAndClauseAgreesWithBruteForce) {
    for (unsigned seed = 0; seed < 120; ++seed) {
        const CircuitPair pair = seededPair(seed, {4, 10, 3});
        Budget budget;
        const CheckResult result = check(
            pair, {Strategy::Range, seed % 2 == 0 ? CutMode::Levels : CutMode::Aligned, solverOfSeed(seed)}, budget);
        ASSERT_NE(result.verdict, Verdict::Undecided) << seed;
        ASSERT_EQ(ExhaustivePair(pair).faultIn(result), "") << seed;
    }
}

TEST(RangeStrategy, RepeatedAndConstantOutputsAreDecided) {
    const std::string ports = "INPUT(x)\nOUTPUT(p)\nOUTPUT(q)\nOUTPUT(k)\np = BUFF(x)\nq = BUFF(x)\n";
    Budget budget;
    EXPECT_EQ(check(benchPair(ports + "k = gnd", ports + "k = XOR(x, x)"), {Strategy::Range}, budget).verdict,
              Verdict::Equivalent);
    EXPECT_EQ(check(benchPair(ports + "k = vdd", ports + "k = XOR(x, x)"), {Strategy::Range}, budget).verdict,
              Verdict::Different);
}

TEST(Blocks, GeneratedPairsAreEquivalentAndABrokenOneIsUndecided) {
    for (int count = 1; count <= 7; ++count) {
        GeneratedTexts texts = generateBlocks(count);
        const CircuitPair pair = benchPair(texts.left, texts.right);
        const CheckResult result = checkedByBlocks(pair, texts.blocks);
        EXPECT_EQ(result.verdict, Verdict::Equivalent) << count;
        EXPECT_EQ(ExhaustivePair(pair).faultIn(result), "") << count;
        texts.right.replace(texts.right.rfind("= OR"), 4, "= NOR");
        EXPECT_EQ(checkedByBlocks(benchPair(texts.left, texts.right), texts.blocks).verdict, Verdict::Undecided);
    }
}

TEST(Blocks, OneBlockOfEverythingDecidesAsBruteForceDoes) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        const CircuitPair pair = seededPair(seed, {6, 20, 4});
        std::string partition = "block all\n";
        for (SignalId gate = 1; gate < pair.netlist.endId(); ++gate) {
            if (pair.netlist.op(gate) != GateOp::Input) {
                partition.append(pair.side(gate) == Side::Left ? "left " : "right ").append(pair.netlist.name(gate)) +=
                    "\n";
            }
        }
        const CheckResult result = checkedByBlocks(pair, partition);
        const ExhaustivePair table(pair);
        ASSERT_EQ(table.faultIn(result), "") << seed;
        for (std::size_t output = 0; output < pair.outputs.size(); ++output) {
            if (pair.netlist.op(pair.outputs[output].left) != GateOp::Input &&
                pair.netlist.op(pair.outputs[output].right) != GateOp::Input) {
                ASSERT_EQ(result.outputs[output] == Verdict::Equivalent, table.outputsAgree(output)) << seed;
            }
        }
    }
}

CircuitPair pairWithACopy() {
    return benchPair("INPUT(x)\nOUTPUT(z)\np = BUFF(x)\nq = BUFF(x)\nz = AND(p, q)",
                     "INPUT(x)\nOUTPUT(z)\nr = BUFF(x)\nz = BUFF(r)");
}

TEST(Blocks, ACorrelationKeepsWhatOneSideImpliesAlone) {
    EXPECT_EQ(checkedByBlocks(pairWithACopy(), "block B\nleft z\nright z\nblock A\nleft p q\nright r").verdict,
              Verdict::Equivalent);
}

TEST(Blocks, AFaultyPartitionIsNamed) {
    EXPECT_NE(checkedByBlocks(pairWithACopy(), "block A\nleft p q\nblock B\nleft z\nright r z")
                  .obstacle.find("block 'B' reads block 'A' on the left only"),
              std::string::npos);
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"left p", "blocks:1: write 'block NAME'"},
             {"block A\nleft p w", "blocks:2: block 'A' lists 'w'"},
             {"block A\nleft p\nblock B\nleft p", "blocks:4: block 'B' lists the left gate 'p', which is in block 'A'"},
             {"block A\nblock A", "blocks:2: there is a block 'A'"},
             {"block A\nleft p q z\nright z", "right gate 'r' is in no block"},
             {"block A\nleft p q\nright z\nblock B\nleft z\nright r", "which depends on it"}}) {
        try {
            checkedByBlocks(pairWithACopy(), text);
            ADD_FAILURE() << text;
        } catch (const InputError& error) {
            EXPECT_NE(std::string(error.what()).find(message), std::string::npos) << error.what();
        }
    }
}

TEST(CutFormulas, TheImageIsExactAndEachRelaxationIsSound) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        const CircuitPair pair = seededPair(seed, {3, 6, 2});
        const ExhaustivePair table(pair);
        const Cuts cuts = levelCuts(pair);
        const CutIndex cut = static_cast<CutIndex>(seed) % cuts.count;
        const std::vector<SignalId> onCut = cuts.signalsOn(cut);
        Budget budget;
        const auto formula = [&](Relaxation relaxation, Sight sight) {
            const CutFormula found = relaxAtCut(pair, cuts, cut, relaxation, sight, solverOfSeed(seed / 3), budget);
            EXPECT_TRUE(found.isWhole &&
                        std::ranges::all_of(found.clauses, [&](const Clause& clause) { return table.isSound(clause); }))
                << seed;
            return found.clauses;
        };
        formula(Relaxation::Replacing, Sight::WholeMiter);
        formula(Relaxation::Separating, Sight::WholeMiter);
        EXPECT_TRUE(table.excludesWhatOnlyUnequalInputsGive(onCut, formula(Relaxation::Separating, Sight::BelowTheCut)))
            << seed;
        std::set<std::vector<bool>> reached;
        for (std::size_t input = 0; input < table.inputCount(); ++input) {
            std::vector<bool> values;
            std::ranges::transform(onCut, std::back_inserter(values),
                                   [&](SignalId signal) { return table.value(input, signal); });
            reached.insert(values);
        }
        SatSolver models;
        models.addAll(formula(Relaxation::Replacing, Sight::BelowTheCut));
        for (const std::vector<bool>& values : reached) {
            Clause other;
            std::ranges::transform(onCut, std::back_inserter(other),
                                   [&](SignalId signal) { return Literal(signal, values[other.size()]); });
            models.add(other);
        }
        EXPECT_TRUE(models.solve({}, budget).unsatisfiable()) << seed;
    }
}

MethodRequest sampleWithContent(const Method& method) {
    MethodRequest request = method.sample;
    for (MethodFile& file : request.files) {
        file.content =
            std::make_shared<const std::string>(readFileContent(CUTSCOPE_SOURCE_DIR "/samples/" + file.name));
    }
    return request;
}

TEST(Methods, EachIsUndecidedWhenStoppedAndEndsItsSampleOtherwise) {
    std::stop_source stop;
    stop.request_stop();
    for (const Method& method : methods()) {
        Budget stopped(stop.get_token());
        const MethodReport early = runMethod(sampleWithContent(method), stopped);
        EXPECT_EQ(early.outcome, MethodOutcome::Undecided) << method.name;
        EXPECT_NE(early.text.find("undecided"), std::string::npos) << method.name;
        Budget budget;
        const MethodReport report = runMethod(sampleWithContent(method), budget);
        EXPECT_NE(report.outcome, MethodOutcome::Undecided) << method.name;
        EXPECT_FALSE(report.findings.empty()) << method.name;
    }
}

} // namespace

} // namespace cutscope

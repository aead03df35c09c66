#include "engine/circuit/generators.h"
#include "engine/circuit/generators_arithmetic.h"
#include "engine/diagnosis/diagnosis.h"
#include "engine/diagnosis/experiments.h"
#include "engine/relaxation/check.h"
#include "engine/relaxation/proof.h"
#include "engine/relaxation/sums/cut_sum.h"
#include "engine/relaxation/sums/dot_diagram.h"
#include "engine/sums/sum_search.h"
#include "tests/support/random_pairs.h"
#include "tests/support/sum_checker.h"

#include "engine/formats/pairing.h"
#include "engine/formats/writers/circuit_writers.h"
#include "engine/logic/truth_table.h"
#include "tests/support/scratch_folder.h"
#include <gtest/gtest.h>

namespace cutscope {
namespace {

constexpr std::array arithmeticFamilies{"dadda",         "wallace",   "booth-dadda", "signed-booth", "carry-select",
                                        "brent-kung",    "sklansky",  "compressors", "nand-adders",  "mux-adders",
                                        "sign-extended", "truncated", "dot-product"};

CheckResult checkedBySums(const CircuitPair& pair) {
    Budget whole;
    Budget budget = whole.share(1'000'000);
    return check(pair, {}, budget);
}

// The words of all signals, for each 64 of all inputs.
void forAllInputs(const CircuitPair& pair, const std::function<void(const std::vector<Word>&)>& visit) {
    for (std::size_t high = 0; high < std::size_t{1} << (pair.inputs.size() - tableVariables); ++high) {
        visit(simulatePair(pair, [high](std::size_t input) {
            return input < tableVariables ? variableTables[input] : maskOf((high >> (input - tableVariables) & 1) != 0);
        }));
    }
}

bool sumHoldsIn(const CutSum& sum, CutIndex cut, const std::vector<Word>& values) {
    const std::vector<CutSum::Part> parts = sum.partsOn(cut);
    for (unsigned lane = 0; lane < 64; lane += 7) {
        mpz_class total;
        std::ranges::for_each(parts, [&](const CutSum::Part& part) {
            total += part.signal == 0 || (values[part.signal] >> lane & 1) != 0 ? part.weight : 0;
        });
        if (nearestToZero(total, sum.bits) != 0) {
            return false;
        }
    }
    return true;
}

TEST(Sums, EachArchitectureIsProvedAndItsSumsHoldOnTheirCuts) {
    for (const char* family : arithmeticFamilies) {
        const CircuitPair pair = familyPair(family, 32);
        const CheckResult result = checkedBySums(pair);
        ASSERT_TRUE(result.verdict == Verdict::Equivalent && result.isProvedBySums) << family;
        Random random(1);
        const std::vector<Word> values = simulatePair(pair, [&](std::size_t /*input*/) { return random(); });
        for (const std::shared_ptr<const CutSum>& sum : result.sums) {
            for (CutIndex cut = sum->cuts.first; cut <= sum->cuts.last; cut += 5) {
                ASSERT_TRUE(sumHoldsIn(*sum, cut, values)) << family << cut;
            }
            for (const CutSum::Part& part : sum->parts) {
                ASSERT_TRUE(part.signal == 0 || part.cuts.intersected(result.cuts->spans[part.signal]) == part.cuts)
                    << family;
            }
        }
    }
}

// The method gets each pair as it is: no simulation has compared the outputs before.
TEST(Sums, NoMutantIsProved) {
    std::size_t different = 0;
    std::size_t refuted = 0;
    for (unsigned seed = 0; seed < 2'400; ++seed) {
        std::mt19937 random(seed);
        const std::string family = arithmeticFamilies[seed % (arithmeticFamilies.size() - 1)];
        const auto [left, right] =
            generatePair(family, seed % 25 == 0 ? 7 + static_cast<int>(seed % 2) : 4 + static_cast<int>(seed / 12 % 3));
        const CircuitPair pair = pairCircuits(left, mutated(right, random), PortMatch::Name);
        Budget whole;
        Budget budget = whole.share(400);
        const SumFindings found = searchSums(pair, identityMap(pair.netlist.endId()), nullptr, budget);
        bool differs = false;
        forAllInputs(pair, [&](const std::vector<Word>& values) {
            differs = differs || std::ranges::any_of(pair.outputs, [&](const PortPair& port) {
                          return values[port.left] != values[port.right];
                      });
            ASSERT_TRUE(std::ranges::all_of(found.equalBits, [&](const auto& bits) {
                return valueOf(values, bits.first) == valueOf(values, bits.second);
            })) << seed;
        });
        different += differs ? 1 : 0;
        refuted += differs && !found.inputs.empty() ? 1 : 0;
    }
    EXPECT_GT(different, 2'000U);
    EXPECT_GT(refuted, 500U);
}

// The operands come from selectors, the product goes on into other logic, and the ports have no telling order.
TEST(Sums, AUnitIsFoundInsideALargerDesign) {
    const auto design = [](Architecture architecture) {
        CircuitBuilder builder;
        const SignalId select = builder.input("s");
        const std::array inputs{builder.inputBus("a", 14), builder.inputBus("b", 14), builder.inputBus("c", 14),
                                builder.inputBus("d", 28)};
        const std::array operands{selectBus(builder, select, inputs[0], inputs[1]),
                                  eachWith(builder, GateOp::Xor, inputs[2], select)};
        Bus outputs =
            selectBus(builder, builder.input("t"), sumOfProducts(builder, operands, 28, architecture), inputs[3]);
        std::ranges::shuffle(outputs, std::mt19937(5));
        return builder.finish(outputs);
    };
    const CheckResult result = checkedBySums(pairCircuits(
        design({}), design({PartialProducts::Booth, AdderTree::Dadda, FinalAdder::KoggeStone}), PortMatch::Name));
    EXPECT_TRUE(result.verdict == Verdict::Equivalent && result.isProvedBySums);
}

TEST(Sums, ACertificatePassesAndADamagedOneDoesNot) {
    const ScratchFolder folder;
    for (const char* family : {"booth-dadda", "compressors", "carry-select"}) {
        const CircuitPair pair = familyPair(family, 10);
        const MiterFormula miter(pair);
        OutputFile formula(folder.path("cnf"));
        OutputFile file(folder.path("sums"));
        Budget budget;
        writeDimacs(formula, pair, miter);
        ASSERT_TRUE(writeCertificate(file, pair, miter, budget));
        formula.commit();
        file.commit();
        const std::string text = folder.read("sums");
        ASSERT_EQ(faultInSums(folder.read("cnf"), text), "") << family;
        const std::size_t step = text.find("step", text.find("sum") + (text.find("end") - text.find("sum")) / 2);
        const std::size_t next = text.find('\n', step);
        for (const std::string& damaged :
             {text.substr(0, step) + text.substr(next + 1), text.substr(0, next) + " 1 0" + text.substr(next),
              text.substr(0, text.find("sum")) + text.substr(text.find("end") + 4)}) {
            EXPECT_NE(faultInSums(folder.read("cnf"), damaged), "") << family;
        }
    }
}

TEST(Sums, TheEquationOfADiagramIsAcceptedAsAnExperiment) {
    const CircuitPair pair = familyPair("signed-booth", 12);
    const CheckResult result = checkedBySums(pair);
    const CutIndex cut = (result.sums.at(0)->cuts.first + result.sums.at(0)->cuts.last) / 3;
    const std::string line = joined(dotDiagramOf(pair, result, cut).value().line);
    Budget budget;
    const ClaimResult proved = tryClaim(pair, result, cut, line, budget);
    ASSERT_EQ(proved.outcome, ClaimResult::Proved) << proved.message;
    EXPECT_EQ(withExperiments(pair, result, provedAgain(pair, result, {proved.experiment}, budget)).sums.size(),
              result.sums.size() + 1);
    EXPECT_EQ(tryClaim(pair, result, cut, "1 + " + line, budget).outcome, ClaimResult::Refuted);
    EXPECT_EQ(tryClaim(pair, result, 0, "a0' + b0' == a0'' + b0''", budget).outcome, ClaimResult::Proved);
    EXPECT_EQ(tryClaim(pair, result, 0, "a0' + b0' == a0'' mod 3", budget).outcome, ClaimResult::Unreadable);
    EXPECT_EQ(diagnose(pair, result, {}, cut, budget).cause, Cause::Sum);
}

TEST(Sums, AWrongGateIsWhereTheSumIsLost) {
    const auto [left, right] = generatePair("dadda", 12);
    std::string text = benchText(right);
    const std::size_t gate = text.find(" = OR(", text.size() * 2 / 3);
    const std::string name = text.substr(text.rfind('\n', gate) + 1, gate - text.rfind('\n', gate) - 1);
    const CircuitPair pair = benchPair(benchText(left), text.replace(gate, 6, " = AND("));
    const CheckResult result = checkedBySums(pair);
    EXPECT_EQ(result.verdict, Verdict::Different);
    EXPECT_EQ(std::ranges::count(result.leaks, signalNamed(pair, Side::Right, name)), 1)
        << leakSentence(pair, result) << name;
}

} // namespace
} // namespace cutscope

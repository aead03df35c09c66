#include "engine/circuit/generators.h"
#include "engine/circuit/generators_arithmetic.h"
#include "engine/diagnosis/diagnosis.h"
#include "engine/diagnosis/experiments.h"
#include "engine/formats/pairing.h"
#include "engine/formats/writers/circuit_writers.h"
#include "engine/logic/truth_table.h"
#include "engine/relaxation/check.h"
#include "engine/relaxation/proof.h"
#include "engine/relaxation/sums/cut_sum.h"
#include "engine/relaxation/sums/dot_diagram.h"
#include "engine/sums/elimination.h"
#include "engine/sums/linear_fit.h"
#include "engine/sums/sum_search.h"
#include "tests/support/random_pairs.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/sum_checker.h"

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
        const CutSum& longest = **std::ranges::max_element(result.sums, {}, [](const auto& sum) { return sum->bits; });
        EXPECT_GT(longest.cuts.last - longest.cuts.first, result.cuts->count * 2 / 3) << family;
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

// Three columns are set aside whether they need it or not, so that SAT decides them.
TEST(Sums, TopColumnsAreProvedOnlyWhereTheyAreEqual) {
    std::array<std::size_t, 2> counts{};
    for (unsigned seed = 0; seed < 600; ++seed) {
        std::mt19937 random(seed);
        const auto [left, right] = generatePair(arithmeticFamilies[seed % 10], 4);
        const CircuitPair pair = pairCircuits(left, seed < 30 ? right : mutated(right, random), PortMatch::Name);
        SumGraph graph(pair, identityMap(pair.netlist.endId()));
        RippleRepair ripples(graph, nullptr);
        TwinWord word;
        for (const PortPair& port : pair.outputs) {
            word.push_back({graph.edgeOf(port.left), graph.edgeOf(port.right)});
        }
        Budget whole;
        Budget budget = whole.share(2'000);
        const Elimination found = eliminate(graph, ripples, differenceOf(word), word.size(), nullptr, budget, 3);
        if (found.outcome == Elimination::Outcome::Zero) {
            ++counts[found.topSteps ? 1 : 0];
            forAllInputs(pair, [&](const std::vector<Word>& values) {
                for (const PortPair& port : std::span(pair.outputs).first(word.size() - (found.topSteps ? 0 : 3))) {
                    ASSERT_EQ(values[port.left], values[port.right]) << seed;
                }
            });
        }
    }
    EXPECT_GT(counts[0], 20U);
    EXPECT_GT(counts[1], 20U);
}

// The samples miss the one input on which `rare` is 1, so each fit that it spoils has to be refuted.
TEST(Sums, AFittedIdentityHoldsOnEveryInput) {
    CircuitBuilder builder;
    const std::array operands{builder.inputBus("a", 7), builder.inputBus("b", 7)};
    SignalId rare = operands[0][0];
    for (std::size_t at = 1; at < 14; ++at) {
        const SignalId bit = operands[at % 2][at / 2];
        rare = builder.gate(GateOp::And, {rare, at % 3 == 0 ? builder.gate(GateOp::Not, {bit}) : bit});
    }
    const Circuit circuit = builder.finish(
        eachWith(builder, GateOp::Or, sumOfProducts(builder, operands, 14, {.tree = AdderTree::Dadda}), rare));
    const CircuitPair pair = pairCircuits(circuit, circuit, PortMatch::Name);
    SumGraph graph(pair, identityMap(pair.netlist.endId()));
    ASSERT_TRUE(graph.samplesOf(graph.edgeOf(rare)).isZero());
    LinearFit fit(graph, nullptr);
    Budget budget;
    std::vector<WeightedEdges> identities;
    for (NodeId node = graph.endOfCircuits() - 1; graph.aig().isGate(node); --node) {
        identities.push_back(fit.identityFor(node, budget));
    }
    std::erase(identities, WeightedEdges());
    EXPECT_GT(identities.size(), 100U);
    for (unsigned input = 0; input < 1U << 14; ++input) {
        std::vector<bool> values{false};
        const auto holds = [&](Edge edge) { return values[edge.variable()] != edge.negated(); };
        for (NodeId node = 1; node < graph.endOfCircuits(); ++node) {
            values.push_back(graph.aig().isGate(node)
                                 ? holds(graph.aig().first(node)) && holds(graph.aig().second(node))
                                 : (input >> (node - 1) & 1) != 0);
        }
        for (const WeightedEdges& identity : identities) {
            int total = 0;
            std::ranges::for_each(identity, [&](const auto& term) { total += holds(term.first) ? term.second : 0; });
            ASSERT_EQ(total, 0) << input;
        }
    }
}

// s ? a·b + c : d, where one side draws s into the last parity, and so has no signal that is a bit of the sum. With
// `isWrong`, that side errs on one input of a and b while s is 1.
Circuit selectedSum(bool drawsIn, bool isWrong = false) {
    CircuitBuilder builder;
    const SignalId select = builder.input("s");
    const std::array operands{builder.inputBus("a", 12), builder.inputBus("b", 12)};
    const std::array others{builder.inputBus("c", 24), builder.inputBus("d", 24)};
    const Bus product = sumOfProducts(builder, operands, 24, {.tree = drawsIn ? AdderTree::Dadda : AdderTree::Array});
    SignalId rare = select;
    for (std::size_t at = 0; at < 24; ++at) {
        const SignalId bit = operands[at % 2][at / 2];
        rare = builder.gate(GateOp::And, {rare, at % 3 == 0 ? bit : builder.gate(GateOp::Not, {bit})});
    }
    Bus outputs;
    SignalId carry = builder.input("carry");
    for (std::size_t at = 0; at < product.size(); ++at) {
        const SignalId half = builder.gate(GateOp::Xor, {product[at], others[0][at]});
        const SignalId chosen = drawsIn ? half : builder.gate(GateOp::Xor, {half, carry});
        const SignalId bit = selectBus(builder, select, {chosen}, {others[1][at]})[0];
        outputs.push_back(drawsIn ? builder.gate(GateOp::Xor, {bit, builder.gate(GateOp::And, {select, carry})}) : bit);
        carry = builder.gate(GateOp::Or, {builder.gate(GateOp::And, {product[at], others[0][at]}),
                                          builder.gate(GateOp::And, {half, carry})});
    }
    outputs[13] = isWrong ? builder.gate(GateOp::Xor, {outputs[13], rare}) : outputs[13];
    return builder.finish(outputs);
}

TEST(Sums, AWordIsProvedInEachCaseOfASelectorThatHidesIt) {
    const CheckResult result = checkedBySums(pairCircuits(selectedSum(false), selectedSum(true), PortMatch::Name));
    EXPECT_TRUE(result.verdict == Verdict::Equivalent && result.isProvedBySums);
    EXPECT_EQ(checkedBySums(pairCircuits(selectedSum(false), selectedSum(true, true), PortMatch::Name)).verdict,
              Verdict::Different);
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

// A full adder is five gates in a row. Where a carry becomes constant, it is the adder's sum that lacks a partner.
TEST(Sums, TheSumIsLostInTheAdderWithTheWrongGate) {
    const auto [left, right] = generatePair("dadda", 12);
    for (const auto& [from, to] : {std::pair(" = OR(", " = AND("), {" = XOR(", " = OR("}, {" = AND(", " = NOR("}}) {
        std::string text = benchText(right);
        const std::size_t gate = text.find(from, text.size() * 2 / 3);
        const std::string name = text.substr(text.rfind('\n', gate) + 1, gate - text.rfind('\n', gate) - 1);
        const CircuitPair pair = benchPair(benchText(left), text.replace(gate, std::string_view(from).size(), to));
        const CheckResult result = checkedBySums(pair);
        EXPECT_EQ(result.verdict, Verdict::Different);
        const SignalId wrong = signalNamed(pair, Side::Right, name);
        ASSERT_FALSE(result.leaks.empty()) << name;
        EXPECT_LT(std::max(wrong, result.leaks[0]) - std::min(wrong, result.leaks[0]), 5U)
            << leakSentence(pair, result) << name;
    }
}

} // namespace
} // namespace cutscope

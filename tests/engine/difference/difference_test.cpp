#include "engine/circuit/generators_blocks.h"
#include "engine/circuit/simulation.h"
#include "engine/difference/bug_search.h"
#include "engine/difference/buses.h"
#include "engine/difference/difference.h"
#include "engine/formats/pairing.h"
#include "engine/relaxation/check.h"
#include "tests/support/exhaustive_pair.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

bool differsOn(const CircuitPair& pair, const ExhaustivePair& oracle, std::size_t input) {
    return std::ranges::any_of(pair.outputs, [&](const PortPair& output) {
        return oracle.value(input, output.left) != oracle.value(input, output.right);
    });
}

bool forcesDifference(const CircuitPair& pair, const ExhaustivePair& oracle, std::size_t input, std::size_t kept) {
    for (std::size_t other = 0; other < oracle.inputCount(); ++other) {
        if (((other ^ input) & kept) == 0 && !differsOn(pair, oracle, other)) {
            return false;
        }
    }
    return true;
}

TEST(Difference, NoSearchGoesOnOnceTheRunIsStopped) {
    const std::string start = "INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(z)\nz = XOR(n, a)\n";
    const CircuitPair pair = benchPair(start + "n = AND(a, b)", start + "n = OR(a, b)");
    std::stop_source stop;
    Budget budget(stop.get_token());
    const CheckResult result = check(pair, {}, budget);
    const Difference whole = analyzeDifference(pair, result, result.counterexample, {}, budget);
    ASSERT_TRUE(whole.divergence && !whole.suspects.ranked.empty());
    stop.request_stop();
    const Difference stopped = analyzeDifference(pair, result, result.counterexample, {}, budget);
    EXPECT_FALSE(stopped.divergence);
    EXPECT_TRUE(stopped.suspects.ranked.empty());
    EXPECT_FALSE(anotherCounterexample(pair, result, std::span(&result.counterexample, 1), budget));
}

TEST(Difference, AgreesWithBruteForceOnSeededPairs) {
    int different = 0;
    for (unsigned seed = 1; seed < 240; seed += 2) {
        const CircuitPair pair = seededPair(seed, {7, 25, 3});
        Budget budget;
        const CheckResult result = check(pair, {}, budget);
        if (result.verdict != Verdict::Different) {
            continue;
        }
        ++different;
        SCOPED_TRACE(seed);
        const ExhaustivePair oracle(pair);
        const Difference difference = analyzeDifference(pair, result, result.counterexample, {}, budget);
        const std::size_t input = ExhaustivePair::inputOf(difference.input);
        const std::size_t kept = ExhaustivePair::inputOf(difference.forcing.matters);
        ASSERT_TRUE(difference.forcing.minimal && forcesDifference(pair, oracle, input, kept));
        for (std::size_t rest = kept; rest != 0; rest &= rest - 1) {
            ASSERT_FALSE(forcesDifference(pair, oracle, input, kept ^ (rest & -rest)));
        }
        const Divergence& divergence = difference.divergence.value();
        ASSERT_NE(oracle.value(input, divergence.left),
                  oracle.value(input, divergence.right.variable()) != divergence.right.negated());
        ASSERT_EQ(divergence.leftPath.front(), divergence.left);
        ASSERT_FALSE(difference.suspects.ranked.empty() && seed % 7 != 0 && pair.outputs.size() == 1);

        std::vector<Input> known{difference.input};
        while (const std::optional<Input> next =
                   known.size() < 5 ? anotherCounterexample(pair, result, known, budget) : std::nullopt) {
            ASSERT_TRUE(differsOn(pair, oracle, ExhaustivePair::inputOf(*next)) &&
                        std::ranges::count(known, *next) == 0);
            known.push_back(*next);
        }
        std::size_t all = 0;
        for (std::size_t each = 0; each < oracle.inputCount(); ++each) {
            all += differsOn(pair, oracle, each) ? 1 : 0;
        }
        ASSERT_EQ(known.size(), std::min<std::size_t>(all, 5));
    }
    EXPECT_GT(different, 50);
}

TEST(BugSearch, FromAnyCutShowsOnlyRealCounterexamples) {
    std::size_t spurious = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        const CircuitPair pair = seededPair(seed, {5, 15, 2});
        const ExhaustivePair oracle(pair);
        Budget budget;
        const CheckResult result = check(pair, {Strategy::Auto, CutMode::Levels}, budget);
        for (CutIndex cut = -1; cut < result.cuts->count; ++cut) {
            const BugSearch search =
                cut < 0 ? searchFromInputs(pair, budget) : searchFromCut(pair, result, cut, budget);
            ASSERT_EQ(search.verdict, result.verdict) << "seed " << seed << " cut " << cut;
            ASSERT_TRUE(search.verdict == Verdict::Equivalent ||
                        differsOn(pair, oracle, ExhaustivePair::inputOf(search.counterexample)));
            ASSERT_TRUE(search.spurious == 0 || result.summaries[cut].status != CutStatus::Exact);
            spurious += search.spurious;
        }
    }
    EXPECT_GT(spurious, 0U);
}

// With 24 inputs the forcing set takes SAT calls, and no simulation from afar meets the bug.
TEST(Difference, PointsAtAChangedGateInAMultiplier) {
    const auto build = [](GateOp op) {
        CircuitBuilder builder;
        Bus a = builder.inputBus("a", 12);
        const Bus b = builder.inputBus("b", 12);
        Bus product = multiplyBuses(builder, a, b);
        const SignalId rare = builder.gate(GateOp::And, {a[2], a[3], a[5], b[1], b[4], b[9]});
        product[7] = builder.gate(op, {product[7], rare});
        return builder.finish(product);
    };
    const CircuitPair pair = pairCircuits(build(GateOp::Or), build(GateOp::Xor), PortMatch::Name);
    Budget budget;
    const CheckResult result = check(pair, {}, budget);
    const Difference difference = analyzeDifference(pair, result, result.counterexample, {}, budget);
    const SignalId changed = pair.netlist.fanins(pair.outputs[7].right)[0].variable();
    EXPECT_EQ(difference.outputs, std::vector<std::size_t>{7});
    EXPECT_EQ(difference.suspects.ranked.at(0).gate, changed);
    EXPECT_EQ(describeSuspect(pair, difference.suspects.ranked.at(0)), "proved to be a repair: OR in place of XOR");
    EXPECT_EQ(difference.divergence->right, Literal(changed));
    EXPECT_EQ(difference.divergence->rightPath, (std::vector{changed, pair.outputs[7].right}));
    EXPECT_TRUE(difference.forcing.matters[2] && !difference.forcing.matters[11]);
}

TEST(Buses, GroupByNameAndReadInEachRadix) {
    std::vector<PortPair> ports;
    for (const char* name : {"a[1]", "en", "a[0]", "d_2_", "d_1_", "n1", "n3", "7", "8"}) {
        ports.push_back({name, 0, 0});
    }
    std::string names;
    for (const PortBus& bus : groupBuses(ports)) {
        names += bus.name + " ";
    }
    EXPECT_EQ(names, "a[1:0] en d[2:1] n1 n3 7 8 ");
    EXPECT_EQ(groupBuses(ports)[0].ports, (std::vector<std::size_t>{2, 0}));

    const std::vector<bool> wide = parseBusValue("1180591620717411303424", 71, Radix::Decimal).value();
    std::vector<std::optional<bool>> bits(wide.begin(), wide.end());
    EXPECT_EQ(busText(bits, Radix::Hexadecimal), "0x400000000000000000");
    EXPECT_EQ(busText(bits, Radix::Decimal), "1180591620717411303424");
    bits = {true, std::nullopt, false, false, true};
    EXPECT_EQ(busText(bits, Radix::Hexadecimal) + busText(bits, Radix::Decimal), "0x1x0b100x1");
    EXPECT_EQ(parseBusValue("0b10", 3, Radix::Decimal), (std::vector{false, true, false}));
    EXPECT_FALSE(parseBusValue("8", 3, Radix::Decimal) || parseBusValue("1g", 9, Radix::Hexadecimal) ||
                 parseBusValue("", 1, Radix::Binary));
}

} // namespace
} // namespace cutscope

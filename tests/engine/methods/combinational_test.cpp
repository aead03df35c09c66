#include "engine/formats/pairing.h"
#include "engine/methods/exclusion.h"
#include "engine/methods/properties.h"
#include "engine/methods/range.h"
#include "tests/engine/methods/exhaustive_circuit.h"

namespace cutscope {

namespace {

// The outputs' values, and 0 for every other signal.
SignalValues outputsOf(const Circuit& circuit, const SignalValues& values) {
    SignalValues kept(values.size());
    for (const Port& output : circuit.outputs) {
        kept[output.signal] = values[output.signal];
    }
    return kept;
}

TEST(Range, TheClausesAndTheirNoiseAgreeWithBruteForce) {
    std::map<Noise, int> seen;
    for (unsigned seed = 0; seed < 240; ++seed) {
        std::mt19937 random(seed);
        const Circuit circuit = randomLogic(random, {5, 14, 4});
        Cnf allowed(1 + random() % 3);
        for (Clause& clause : allowed) {
            std::generate_n(std::back_inserter(clause), 1 + random() % 2,
                            [&] { return Literal::fromCode(2 + random() % 10); });
        }
        std::set<SignalValues> before;
        std::set<SignalValues> after;
        for (const SignalValues& values : everyInput(circuit)) {
            before.insert(outputsOf(circuit, values));
            if (holdsOn(values, allowed)) {
                after.insert(outputsOf(circuit, values));
            }
        }
        Budget budget;
        const RangeReduction reduction = reduceRange(aloneInPair(circuit), allowed, solverOfSeed(seed), budget);
        const std::vector<RangeCell> grid = rangeGrid(aloneInPair(circuit), allowed, budget);
        ASSERT_TRUE(reduction.isWhole);
        ASSERT_EQ(std::ranges::count(grid, RangeCell::Kept), std::ssize(after));
        ASSERT_EQ(std::ranges::count(grid, RangeCell::Removed), std::ssize(before) - std::ssize(after));
        for (const SignalValues& output : before) {
            ASSERT_EQ(holdsOn(output, reduction.clauses), after.contains(output)) << seed;
        }
        std::set<SignalId> distinct;
        std::ranges::transform(circuit.outputs, std::inserter(distinct, distinct.end()), &Port::signal);
        for (std::size_t index = 0; index < reduction.clauses.size(); ++index) {
            const Clause& clause = reduction.clauses[index];
            const auto inRange =
                std::ranges::count_if(before, [&](const SignalValues& output) { return !holdsOn(output, clause); });
            ASSERT_EQ(reduction.noise[index],
                      inRange == 1 << (distinct.size() - clause.size()) ? Noise::Free : Noise::Noisy)
                << seed;
            ++seen[reduction.noise[index]];
        }
    }
    EXPECT_GT(std::min(seen[Noise::Free], seen[Noise::Noisy]), 10);
}

TEST(Range, AClauseThatIsNotImpliedCanStillBeNoisy) {
    Budget budget;
    const CircuitPair circuit =
        aloneInPair(circuitOfText("INPUT(x)\nOUTPUT(z1)\nOUTPUT(z2)\nz1 = BUFF(x)\nz2 = BUFF(x)"));
    const RangeReduction reduction = reduceRange(circuit, {{Literal(1)}}, PqeSolver::Sat, budget);
    ASSERT_EQ(reduction.clauses.size(), 1U);
    EXPECT_EQ(reduction.clauses[0].size(), 1U);
    EXPECT_EQ(reduction.noise[0], Noise::Noisy);
}

TEST(Exclusion, EachVariantAgreesWithBruteForceAndNoExclusionLosesAnOutput) {
    std::map<Safety, int> seen;
    for (unsigned seed = 0; seed < 360; ++seed) {
        std::mt19937 random(seed);
        Circuit circuit = randomLogic(random, {7, 12, 5});
        std::vector<Literal> all;
        std::ranges::transform(circuit.outputs, std::back_inserter(all),
                               [](const Port& output) { return Literal(output.signal); });
        const SignalId rare = circuit.netlist.addGate("rare", GateOp::And, all);
        circuit.outputs = {{"rare", rare}};
        Budget budget;
        const ExclusionResult result = simulateByExclusion(
            aloneInPair(circuit), static_cast<ExclusionVariant>(seed / 3 % 3), solverOfSeed(seed), budget);
        std::vector<SignalValues> left = everyInput(circuit);
        const auto isUnsafe = [&] {
            return std::ranges::any_of(left, [&](const SignalValues& values) { return values[rare]; });
        };
        ASSERT_EQ(result.safety, isUnsafe() ? Safety::Unsafe : Safety::Safe) << seed;
        for (const Exclusion& exclusion : result.exclusions) {
            std::erase_if(left, [&](const SignalValues& values) { return !holdsOn(values, exclusion.clause); });
            ASSERT_EQ(isUnsafe(), result.safety == Safety::Unsafe) << seed;
            ASSERT_NEAR(exclusion.excludedShare, 1 - static_cast<double>(left.size()) / 128, 1e-9) << seed;
        }
        ++seen[result.safety];
    }
    EXPECT_GT(std::min(seen[Safety::Safe], seen[Safety::Unsafe]), 50);
}

TEST(Exclusion, NoiseOnOneOutputDoesNotHideAnother) {
    Budget budget;
    const CircuitPair circuit =
        aloneInPair(circuitOfText("INPUT(x1)\nINPUT(x2)\nOUTPUT(z1)\nOUTPUT(z2)\nz1 = gnd\nz2 = AND(x1, x2)"));
    EXPECT_EQ(simulateByExclusion(circuit, ExclusionVariant::Basic, PqeSolver::Start, budget).counterexample,
              (std::vector{true, true}));
}

TEST(Exclusion, TheSampleStaysLocalWithTenThousandGatesBehindIt) {
    std::string text = readFileContent(CUTSCOPE_SOURCE_DIR "/samples/methods/exclusion.bench");
    text.replace(text.find("r = NOT(y3)"), 11, "r = NOT(g10000)\ng0 = BUFF(y3)");
    for (int gate = 1; gate <= 10'000; ++gate) {
        text += "g" + std::to_string(gate) + " = XOR(g" + std::to_string(gate - 1) + ", x3)\n";
    }
    const CircuitPair circuit = aloneInPair(circuitOfText(text));
    for (unsigned seed = 0; seed < 3; ++seed) {
        Budget whole;
        Budget budget = whole.share(5'000);
        const ExclusionResult result =
            simulateByExclusion(circuit, ExclusionVariant::Basic, solverOfSeed(seed), budget);
        std::set<std::string_view> touched;
        for (const SignalId gate : result.exclusions.at(1).window) {
            touched.insert(circuit.netlist.name(gate));
        }
        EXPECT_EQ(touched, (std::set<std::string_view>{"y1", "y2", "y3"}));
    }
}

TEST(Properties, OfACombinationalCircuitHoldOnEveryInput) {
    std::size_t count = 0;
    for (unsigned seed = 0; seed < 90; ++seed) {
        std::mt19937 random(seed);
        const Circuit circuit = randomLogic(random, {4, 12, 3});
        PropertyOptions options;
        options.solver = solverOfSeed(seed);
        options.mentionsInputs = seed % 2 == 0;
        options.split = seed % 5;
        Budget budget;
        for (const Property& property : generateProperties(circuit, options, budget).properties) {
            ++count;
            for (const SignalValues& values : everyInput(circuit)) {
                ASSERT_TRUE(holdsOn(values, property.clause)) << seed;
            }
        }
    }
    EXPECT_GT(count, 100U);
}

TEST(Properties, SplittingOnEveryInputGivesASingleTest) {
    const Circuit circuit =
        circuitOfText("INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(z)\nt = OR(a, b)\nu = NOT(c)\nz = AND(t, u)");
    PropertyOptions options;
    options.split = 3;
    Budget budget;
    const PropertyResult result = generateProperties(circuit, options, budget);
    ASSERT_EQ(result.properties.size(), 3U);
    for (const Property& property : result.properties) {
        EXPECT_EQ(property.clause.size(), 4U);
    }
}

} // namespace

} // namespace cutscope

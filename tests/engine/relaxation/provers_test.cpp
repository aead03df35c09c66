#include "engine/circuit/patterns.h"
#include "engine/logic/truth_table.h"
#include "engine/sweep/exhaustive_prover.h"
#include "engine/sweep/gate_prover.h"
#include "engine/sweep/polynomial_prover.h"
#include "engine/sweep/sat_prover.h"
#include "engine/sweep/window_prover.h"
#include "tests/support/random_graphs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

// With six inputs each prover can reach all the way down, so it must be right both ways.
TEST(Provers, EachAgreesWithTruthTables) {
    Random random;
    int equalPairs = 0;
    for (int round = 0; round < 60; ++round) {
        Aig aig(tableVariables);
        const auto anyEdge = [&] { return Edge::fromCode(static_cast<std::uint32_t>(random() % (2 * aig.endNode()))); };
        while (aig.endNode() < 30) {
            const Edge first = anyEdge();
            random() % 3 == 0 ? aig.parity(first, anyEdge()) : aig.conjunction(first, anyEdge());
        }
        PatternBlock patterns;
        for (const TruthTable table : variableTables) {
            patterns.push_back({table});
        }
        std::vector<Block> values;
        simulate(aig, patterns, values);
        WindowProver windows(aig, 16);
        PolynomialProver polynomials(aig);
        SatProver sat(aig);
        GateProver gates(aig);
        Budget budget;
        for (NodeId a = aig.firstGate(); a < aig.endNode(); ++a) {
            for (std::uint32_t code = 0; code < 2 * a; ++code) {
                const Edge b = Edge::fromCode(code);
                const bool equal = values[a][0] == (values[b.variable()][0] ^ maskOf(b.negated()));
                equalPairs += equal ? 1 : 0;
                for (Prover* prover : std::initializer_list<Prover*>{&windows, &polynomials, &sat, &gates}) {
                    ASSERT_EQ(prover->compare(Edge(a), b, budget, 1000).isEqual(), equal);
                }
            }
        }
    }
    EXPECT_GT(equalPairs, 50);
}

// One solver answers all the questions on a graph, so that what it has learned is tested too.
TEST(Provers, AnEqualityIsTrueAndACounterexampleHoldsWhateverItLeavesOpen) {
    Random random;
    std::map<std::pair<Evidence, SatVerdict>, int> answers;
    for (int round = 0; round < 12; ++round) {
        const Aig aig = randomGraph(random, round % 2 == 0 ? 7 : 12, 400);
        const std::vector<std::vector<bool>> table = valuesOfGraph(aig);
        GateProver gates(aig);
        ExhaustiveProver exhaustion(aig);
        Budget budget;
        for (int question = 0; question < 400; ++question) {
            const auto anyEdge = [&] {
                return Edge::fromCode(static_cast<std::uint32_t>(random() % (2 * aig.endNode())));
            };
            const Edge a = anyEdge();
            const auto valueOf = [&](std::size_t input, Edge edge) {
                return table[input][edge.variable()] != edge.negated();
            };
            // Of many edges, the one that agrees for longest.
            Edge b;
            for (std::size_t tries = 0, longest = 0; tries < 200; ++tries) {
                const Edge other = anyEdge();
                std::size_t agreed = 0;
                while (other != a && agreed < table.size() &&
                       valueOf(agreed * 37 % table.size(), a) == valueOf(agreed * 37 % table.size(), other)) {
                    ++agreed;
                }
                b = agreed > longest ? other : b;
                longest = std::max(longest, agreed);
            }
            const std::array given{anyEdge()};
            const bool isInACase = question % 4 == 0;
            Prover& prover = question % 4 == 1 ? static_cast<Prover&>(exhaustion) : gates;
            const Comparison answer =
                isInACase ? gates.compareWhere(given, a, b, budget, 1000) : prover.compare(a, b, budget, 100'000);
            ASSERT_TRUE(answer.isKnown() || question % 4 < 2);
            ++answers[{prover.evidence(), answer.difference}];
            for (std::size_t input = 0; input < table.size() && answer.isKnown(); ++input) {
                bool fits = !answer.isEqual() || !isInACase || valueOf(input, given[0]);
                for (std::size_t bit = 0; bit < answer.input.size(); ++bit) {
                    fits = fits && answer.input[bit] != ((input >> bit & 1) == 0);
                }
                ASSERT_TRUE(!fits || (valueOf(input, a) == valueOf(input, b)) == answer.isEqual())
                    << round << " " << question;
            }
        }
    }
    for (const Evidence evidence : {Evidence::Sat, Evidence::Exhaustion}) {
        EXPECT_GT((answers[{evidence, SatVerdict::Satisfiable}]), 50);
        EXPECT_GT((answers[{evidence, SatVerdict::Unsatisfiable}]), 50);
    }
}

TEST(Provers, ASmallUnitIsSimulatedBehindLogicOfManyInputs) {
    Aig aig(60);
    std::vector<Edge> operands;
    for (std::size_t first = 0; first < 60; first += 5) {
        Edge operand = Aig::input(first);
        for (std::size_t index = 1; index < 5; ++index) {
            operand = aig.parity(operand, Aig::input(first + index));
        }
        operands.push_back(operand);
    }
    const auto atLeast = [&](std::size_t count) {
        std::vector<Edge> reached(count + 1);
        reached[0] = Aig::constant(true);
        for (const Edge operand : operands) {
            for (std::size_t level = count; level > 0; --level) {
                reached[level] = aig.disjunction(reached[level], aig.conjunction(reached[level - 1], operand));
            }
        }
        return reached[count];
    };
    const Edge forwards = atLeast(6);
    std::ranges::reverse(operands);
    const Edge backwards = atLeast(6);
    const Edge other = atLeast(7);
    Budget budget;
    EXPECT_TRUE(ExhaustiveProver(aig).compare(forwards, backwards, budget, 500).isEqual());
    EXPECT_FALSE(ExhaustiveProver(aig).compare(forwards, other, budget, 500).isKnown());
}

TEST(Provers, PolynomialsSeeThroughARebalancedParity) {
    constexpr std::size_t terms = 128;
    Aig aig(terms);
    std::vector<Edge> tree;
    Edge chain;
    for (std::size_t index = 0; index < terms; ++index) {
        chain = aig.parity(chain, Aig::input(index));
        tree.push_back(Aig::input(index * 37 % terms));
    }
    for (std::size_t next = 0; next + 1 < tree.size(); next += 2) {
        tree.push_back(aig.parity(tree[next], tree[next + 1]));
    }
    PolynomialProver prover(aig);
    Budget budget;
    EXPECT_TRUE(prover.compare(chain, tree.back(), budget, 0).isEqual());
    EXPECT_FALSE(prover.compare(chain, aig.parity(tree.back(), Aig::input(5)), budget, 0).isEqual());
}

} // namespace
} // namespace cutscope

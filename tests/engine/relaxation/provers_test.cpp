#include "engine/circuit/patterns.h"
#include "engine/logic/truth_table.h"
#include "engine/sweep/polynomial_prover.h"
#include "engine/sweep/sat_prover.h"
#include "engine/sweep/window_prover.h"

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
        SatProver sat(aig, SatWorkload::ManyEasyCalls);
        Budget budget;
        for (NodeId a = aig.firstGate(); a < aig.endNode(); ++a) {
            for (std::uint32_t code = 0; code < 2 * a; ++code) {
                const Edge b = Edge::fromCode(code);
                const bool equal = values[a][0] == (values[b.variable()][0] ^ maskOf(b.negated()));
                equalPairs += equal ? 1 : 0;
                for (Prover* prover : std::initializer_list<Prover*>{&windows, &polynomials, &sat}) {
                    ASSERT_EQ(prover->compare(Edge(a), b, budget, 1000).isEqual(), equal);
                }
            }
        }
    }
    EXPECT_GT(equalPairs, 50);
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

#include "engine/methods/interpolation.h"
#include "engine/methods/satisfiability.h"
#include "tests/engine/methods/exhaustive_circuit.h"

namespace cutscope {

namespace {

Cnf randomFormula(std::mt19937& random, std::size_t clauses, Variable first, Variable last) {
    Cnf formula(clauses);
    for (Clause& clause : formula) {
        std::generate_n(std::back_inserter(clause), 2 + random() % 2,
                        [&] { return Literal::fromCode(2 * first + random() % (2 * (last - first + 1))); });
    }
    return formula;
}

std::vector<SignalValues> modelsOf(const Cnf& formula, Variable last) {
    std::vector<SignalValues> models;
    for (unsigned code = 0; code < 1U << last; ++code) {
        SignalValues values{false};
        while (values.size() <= last) {
            values.push_back((code >> (values.size() - 1) & 1) != 0);
        }
        if (holdsOn(values, formula)) {
            models.push_back(std::move(values));
        }
    }
    return models;
}

TEST(SatByPqe, TheVerdictAndTheModelAgreeWithBruteForce) {
    int satisfiable = 0;
    for (unsigned seed = 0; seed < 300; ++seed) {
        std::mt19937 random(seed);
        const Cnf formula = randomFormula(random, 10 + seed % 25, 1, 8);
        Budget budget;
        SatResult answer = solveByPqe(formula, solverOfSeed(seed), budget).answer;
        ASSERT_EQ(answer.verdict, modelsOf(formula, 8).empty() ? SatVerdict::Unsatisfiable : SatVerdict::Satisfiable)
            << seed;
        answer.model.resize(9);
        ASSERT_TRUE(answer.unsatisfiable() || holdsOn(answer.model, formula));
        satisfiable += answer.satisfiable() ? 1 : 0;
    }
    EXPECT_TRUE(satisfiable > 50 && satisfiable < 250) << satisfiable;
}

TEST(Interpolation, AImpliesItAndEachModelWithBExtendsToA) {
    int broken = 0;
    for (unsigned seed = 0; seed < 300; ++seed) {
        std::mt19937 random(seed);
        const Cnf a = randomFormula(random, 6 + seed % 8, 1, 6);
        const Cnf b = randomFormula(random, 6 + seed % 7, 3, 8);
        Budget budget;
        const Interpolation result = interpolate(a, b, solverOfSeed(seed), budget);
        ASSERT_TRUE(result.isWhole);
        const auto shared = [&](SignalValues values) {
            for (Variable variable = 1; variable <= 8; ++variable) {
                values[variable] =
                    values[variable] && variable < result.problem.endVariable() && !result.problem.quantified[variable];
            }
            return values;
        };
        std::set<SignalValues> allowedByA;
        for (const SignalValues& model : modelsOf(a, 8)) {
            ASSERT_TRUE(holdsOn(model, result.interpolant)) << seed;
            allowedByA.insert(shared(model));
        }
        bool canHoldTogether = false;
        for (const SignalValues& model : modelsOf(b, 8)) {
            ASSERT_EQ(holdsOn(model, result.interpolant), allowedByA.contains(shared(model))) << seed;
            canHoldTogether = canHoldTogether || allowedByA.contains(shared(model));
        }
        ASSERT_TRUE(std::ranges::all_of(result.interpolant,
                                        [&](const Clause& clause) { return result.problem.isFree(clause); }));
        ASSERT_EQ(result.counterexample.has_value(), canHoldTogether) << seed;
        if (result.counterexample) {
            SignalValues values(9);
            for (const Literal literal : *result.counterexample) {
                values[literal.variable()] = !literal.negated();
            }
            ASSERT_TRUE(holdsOn(values, b) && allowedByA.contains(shared(values))) << seed;
            ++broken;
        }
    }
    EXPECT_TRUE(broken > 30 && broken < 270) << broken;
}

TEST(Interpolation, TheEmptyClauseIsNoInterpolant) {
    const Literal x(1);
    const Literal y(2);
    for (unsigned seed = 0; seed < 3; ++seed) {
        Budget budget;
        EXPECT_EQ(interpolate({{x}, {~x, y}}, {{~y}}, solverOfSeed(seed), budget).interpolant, Cnf{{y}});
    }
}

} // namespace

} // namespace cutscope

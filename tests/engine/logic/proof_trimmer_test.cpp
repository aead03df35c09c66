#include "engine/logic/clause.h"
#include "engine/logic/proof_trimmer.h"
#include "engine/logic/sat_solver.h"
#include "tests/support/drat_checker.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace cutscope {
namespace {

std::string lineOf(std::span<const Literal> clause) {
    std::string line;
    for (const Literal literal : clause) {
        line += std::to_string(literal.toDimacs()) + " ";
    }
    return line + "0\n";
}

// Two formulas on variables of their own, of which only the second is refuted, after much work on the first.
TEST(ProofTrimmer, KeepsARefutationAndNothingOfWhatItDoesNotUse) {
    constexpr Variable half = 40;
    int refuted = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        std::mt19937 random(seed);
        ProofTrimmer trimmer;
        SatSolver solver(SatWorkload::ManyEasyCalls, [&](ProofStep step, std::span<const Literal> clause) {
            step == ProofStep::Add ? trimmer.add(clause, ProofTrimmer::Role::Lemma) : trimmer.remove(clause);
        });
        std::string formula = "p cnf 80 0\n";
        std::array<bool, 2> isSatisfiable{};
        for (const Variable part : {0, 1}) {
            for (int count = 0; count < (part == 0 ? 150 : 220); ++count) {
                Clause clause(3);
                std::ranges::generate(clause,
                                      [&] { return Literal(1 + part * half + random() % half, random() % 2 == 0); });
                if (normalize(clause)) {
                    formula += lineOf(clause);
                    trimmer.add(clause, ProofTrimmer::Role::Given);
                    solver.add(clause);
                }
            }
            Budget budget;
            isSatisfiable[part] = solver.solve({}, budget).satisfiable();
        }
        if (!isSatisfiable[0] || isSatisfiable[1]) {
            continue;
        }
        ++refuted;
        std::string proof;
        Budget budget;
        ASSERT_TRUE(trimmer.trim(
            [&](ProofStep step, std::span<const Literal> clause) {
                EXPECT_TRUE(std::ranges::all_of(clause, [](Literal literal) { return literal.variable() > half; }));
                proof += (step == ProofStep::Delete ? "d " : "") + lineOf(clause);
            },
            budget));
        ASSERT_EQ(faultInRefutation(formula, proof), "") << seed;
    }
    EXPECT_GT(refuted, 20);
}

TEST(ProofTrimmer, RefusesAStepThatDoesNotFollow) {
    ProofTrimmer trimmer;
    trimmer.add(Clause{Literal(1), Literal(2)}, ProofTrimmer::Role::Given);
    trimmer.add(Clause{~Literal(1)}, ProofTrimmer::Role::Given);
    trimmer.add(Clause{~Literal(2)}, ProofTrimmer::Role::Lemma);
    Budget budget;
    EXPECT_THROW(trimmer.trim([](ProofStep, std::span<const Literal>) {}, budget), std::logic_error);
}

} // namespace
} // namespace cutscope

#include "engine/logic/truth_table.h"
#include "engine/relaxation/formula_text.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

class FormulaTextTest : public testing::Test {
protected:
    Literal right(std::string_view name) const { return Literal(signalNamed(m_pair, Side::Right, name)); }
    std::string textOf(const Relation& relation, Notation notation = Notation::Unicode) const {
        return joined(relationText(m_pair, relation, notation));
    }
    std::string functionText(TruthTable table) const {
        return textOf({RelationKind::Function, 0, m_defined, {}, table, {right("p"), right("q"), right("r")}});
    }
    Relation leaf(Literal value) const { return Relation::equality(m_defined, value); }
    Relation choice(Literal guard, Literal high, Literal low) const {
        return Relation::choice(guard, leaf(high), leaf(low));
    }

    static constexpr std::string_view circuit =
        "INPUT(p)\nINPUT(q)\nINPUT(r)\nINPUT($x&y_1)\nOUTPUT(v)\nv = AND(p, q)\n";
    CircuitPair m_pair = benchPair(circuit, circuit);
    SignalId m_defined = signalNamed(m_pair, Side::Left, "v");
};

TEST_F(FormulaTextTest, WritesFunctionsAsPeopleDo) {
    const auto [p, q, r, s, t, u] = variableTables;
    EXPECT_EQ(functionText(p & ~q & r), "v′ ≡ p″ ∧ ¬q″ ∧ r″");
    EXPECT_EQ(functionText(r & (p | q)), "v′ ≡ r″ ∧ (p″ ∨ q″)");
    EXPECT_EQ(functionText(~(p ^ q)), "v′ ≡ p″ ⊕ ¬q″");
    EXPECT_EQ(functionText(~p | (q ^ r)), "v′ ≡ ¬p″ ∨ (q″ ⊕ r″)");
    EXPECT_EQ(functionText((p & q) | (p & r) | (q & r)), "v′ ≡ (q″ ∧ r″) ∨ (p″ ∧ r″) ∨ (p″ ∧ q″)");
}

TEST_F(FormulaTextTest, WritesGatingMaskingAndSharingEachInItsOwnWay) {
    const Literal zero = Literal::constant(false);
    EXPECT_EQ(textOf(leaf(~right("p"))), "v′ ≡ ¬p″");
    EXPECT_EQ(textOf(leaf(~zero)), "v′ ≡ 1");
    EXPECT_EQ(textOf(choice(right("p"), right("q"), zero)), "v′ ≡ p″ ∧ q″");
    EXPECT_EQ(textOf(choice(right("p"), ~right("q"), right("q"))), "v′ ≡ p″ ⊕ q″");
    EXPECT_EQ(textOf(choice(~right("p"), right("r"), right("q"))), "v′ ≡ p″ ? q″ : r″");
    EXPECT_EQ(textOf(Relation::choice(right("q"), choice(right("p"), right("r"), zero), leaf(zero))),
              "v′ ≡ q″ ? (p″ ? r″ : 0) : 0");
    EXPECT_EQ(textOf(Relation::choice(right("q"), leaf(zero), choice(right("p"), right("r"), zero))),
              "v′ ≡ q″ ? 0 : (p″ ? r″ : 0)");
}

TEST_F(FormulaTextTest, FactorsAWideDefinition) {
    const Literal v(m_defined);
    const Literal p = right("p");
    const Literal q = right("q");
    const Literal r = right("r");
    const Literal s = right("$x&y_1");
    const auto wideText = [&](const Cnf& clauses) {
        return textOf(
            {RelationKind::Wide, 0, m_defined, {}, 0, {p, q, r, s}, Evidence::Pqe, std::make_shared<Cnf>(clauses)});
    };
    EXPECT_EQ(wideText({{v, ~p, ~q, r}, {~v, p}, {~v, q}, {~v, ~r}}), "v′ ≡ p″ ∧ q″ ∧ ¬r″");
    EXPECT_EQ(wideText({{v, ~p, ~q}, {v, ~p, ~r}, {v, ~s}, {~v, p, s}, {~v, q, r, s}}),
              "v′ ≡ (p″ ∧ (q″ ∨ r″)) ∨ $x&y_1″");
    EXPECT_EQ(wideText({{v, ~p, ~r}, {v, ~p, ~s}, {v, ~q, ~r}, {v, ~q, ~s}, {~v, p, q}, {~v, r, s}}),
              "v′ ≡ (p″ ∨ q″) ∧ (r″ ∨ $x&y_1″)");
}

TEST_F(FormulaTextTest, KeepsNamesPlainInLatex) {
    EXPECT_EQ(textOf(Relation::disjunction({~right("$x&y_1"), Literal(m_defined)}), Notation::Latex),
              R"(\lnot \texttt{{\char36}x{\char38}y{\char95}1}'' \lor \texttt{v}')");
}

TEST_F(FormulaTextTest, WritesDimacsWithTheNames) {
    CheckResult result;
    result.relations.push_back(Relation::equality(m_defined, ~right("p")));
    EXPECT_EQ(formulaDimacs(m_pair, result, std::array<std::size_t, 1>{0}),
              "c 5 left v\nc 6 right p\np cnf 6 2\n5 6 0\n-5 -6 0\n");
}

} // namespace
} // namespace cutscope

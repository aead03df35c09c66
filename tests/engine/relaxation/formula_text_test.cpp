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
    std::string casesText(std::uint8_t guards, std::vector<Literal> operands) const {
        return textOf({RelationKind::Cases, guards, m_defined, {}, 0, std::move(operands)});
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
    EXPECT_EQ(casesText(0, {~right("p")}), "v′ ≡ ¬p″");
    EXPECT_EQ(casesText(0, {Literal::constant(true)}), "v′ ≡ 1");
    EXPECT_EQ(casesText(1, {right("p"), Literal::constant(false), right("q")}), "v′ ≡ p″ ∧ q″");
    EXPECT_EQ(casesText(1, {right("p"), right("q"), ~right("q")}), "v′ ≡ p″ ⊕ q″");
    EXPECT_EQ(casesText(1, {~right("p"), right("q"), right("r")}), "v′ ≡ p″ ? q″ : r″");
    const Literal zero = Literal::constant(false);
    EXPECT_EQ(casesText(2, {right("p"), right("q"), zero, zero, zero, right("r")}), "v′ ≡ q″ ? (p″ ? r″ : 0) : 0");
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

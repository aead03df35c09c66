#include "tests/engine/pqe/solving.h"

namespace cutscope {

namespace {

PqeFile qdimacsOf(std::string_view text) {
    Budget budget;
    return parseQdimacs(text, "f.pqe", budget);
}

testing::AssertionResult qdimacsFails(std::string_view text, std::string_view start) {
    try {
        qdimacsOf(text);
    } catch (const InputError& error) {
        return testing::AssertionResult(std::string_view(error.what()).starts_with(start)) << error.what();
    }
    return testing::AssertionFailure() << "it was accepted";
}

} // namespace

TEST(Qdimacs, ReadsWhatPeopleWrite) {
    const PqeFile file = qdimacsOf("\xEF\xBB\xBF"
                                   "c take-out 1 0\r\n\r\np  cnf\t3 3\r\ne 2 0\r\ne 3\r\n-2\r\nc between\r\n"
                                   "  +3 0 1 2 0 c after\r\n1 -3 0\r\nc take-out 2\r\n%\r\n0");
    EXPECT_EQ(file.problem, problemFrom(1, {{-2, 3}, {1, 2}}, {{1, -3}}));
}

TEST(Qdimacs, TakesOutAllClausesUnlessALineNamesThem) {
    EXPECT_EQ(qdimacsOf("p cnf 1 2\n1 0\n0\n").problem, problemFrom(1, {{1}, {}}, {}));
    EXPECT_EQ(qdimacsOf("c take-out 0\np cnf 1 1\n1 0\n").problem, problemFrom(1, {}, {{1}}));
}

TEST(Qdimacs, AHugeHeaderTakesNoMemory) {
    EXPECT_EQ(qdimacsOf("p cnf 99999999999999999999 1\n2 0\n").problem.endVariable(), 3U);
    EXPECT_TRUE(qdimacsFails("p cnf 2 99999999999\n2 0\n", "f.pqe:1: the file has 1 clause,"));
    EXPECT_TRUE(qdimacsFails("p cnf 4000000000 1\n4000000000 0\n", "f.pqe:2: '4000000000' is beyond the limit"));
}

TEST(Qdimacs, AnErrorHasItsLineAndCause) {
    EXPECT_TRUE(qdimacsFails("c nothing\n", "f.pqe: there is no header"));
    EXPECT_TRUE(qdimacsFails("1 0\n", "f.pqe:1: the header must come first"));
    EXPECT_TRUE(qdimacsFails("p cnf -1 1\n", "f.pqe:1: the header is malformed"));
    EXPECT_TRUE(qdimacsFails("p cnf 1 0\np cnf 1 0\n", "f.pqe:2: this is a second header"));
    EXPECT_TRUE(qdimacsFails("p cnf 2 1\n1 2x 0\n", "f.pqe:2: '2x' is no literal"));
    EXPECT_TRUE(qdimacsFails("p cnf 2 1\n1\n-3 0\n", "f.pqe:3: '-3' is beyond the header's 2 variables"));
    EXPECT_TRUE(qdimacsFails("p cnf 2 1\n1 2\n\n", "f.pqe:2: the last clause has no end"));
    EXPECT_TRUE(qdimacsFails("p cnf 2 1\n1 0 2 0\n", "f.pqe:1: the file has 2 clauses"));
    EXPECT_TRUE(qdimacsFails("p cnf 2 0\na 1 0\n", "f.pqe:2: PQE has no universal quantifier"));
    EXPECT_TRUE(qdimacsFails("p cnf 2 0\ne -1 0\n", "f.pqe:2: '-1' cannot be quantified"));
    EXPECT_TRUE(qdimacsFails("p cnf 2 1\n1 0\ne 1 0\n", "f.pqe:3: a quantifier stands after a clause"));
    EXPECT_TRUE(qdimacsFails("c\nc take-out 2 0\np cnf 1 1\n1 0\n", "f.pqe:2: there is no clause 2"));
    EXPECT_TRUE(qdimacsFails("c take-out 0 1 0\n", "f.pqe:1: '0' is no position"));
    EXPECT_TRUE(qdimacsFails("c take-out first 0\n", "f.pqe:1: 'first' is no position"));
}

TEST(Qdimacs, ReadsBackWhatItWrites) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        PqeFile file{seededProblem(seed), {{1, "carry out"}}, "A small problem"};
        file.problem.addClause({Literal(file.problem.endVariable() - 1)}, false);
        EXPECT_EQ(qdimacsOf(qdimacsText(file.problem, file.names, file.description)), file);
    }
}

TEST(Qdimacs, ANameCannotStartALine) {
    const PqeProblem problem = problemFrom(1, {{1}}, {});
    EXPECT_EQ(qdimacsOf(qdimacsText(problem, {{1, "a\n1 0"}})).problem, problem);
}

} // namespace cutscope

#include "engine/pqe/qdimacs.h"
#include "tests/app/cli/cli_fixture.h"
#include "tests/support/pqe_problems.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace cutscope {

using CliPqe = Cli;

TEST_F(CliPqe, EachSolverPrintsTheSolutionAndWritesItsTrace) {
    for (const auto& [solver, kind] : {std::pair("start", "certificate"), {"dseq", "join"}, {"sat", "refutation"}}) {
        const CliRun run = cli(R"(pqe "$SAMPLES"/joined_sequents.pqe --trace t.jsonl --solver )" + std::string(solver));
        EXPECT_EQ(run.status, 0);
        EXPECT_EQ(run.out, "c solved\np cnf 4 1\n1 0\n");
        std::istringstream lines(m_folder.read("t.jsonl"));
        std::vector<std::string> kinds;
        for (std::string line; std::getline(lines, line);) {
            kinds.push_back(nlohmann::json::parse(line).at("kind"));
        }
        ASSERT_GT(std::ranges::count(kinds, kind), 0) << solver;
        EXPECT_EQ(kinds.back(), "finished");
    }
}

TEST_F(CliPqe, DecideAnswersByItsExitCode) {
    EXPECT_EQ(cli(R"(pqe "$SAMPLES"/target_level.pqe --decide)").status, 0);
    const CliRun run = cli(R"(pqe "$SAMPLES"/special_clause.pqe --decide)");
    EXPECT_EQ(run.status, 1);
    EXPECT_TRUE(run.out.starts_with("c not redundant") && run.out.ends_with("\n-1 0\n")) << run.out;
}

TEST_F(CliPqe, NoiseIsMarkedAboveItsClause) {
    m_folder.write("p.pqe", qdimacsText(problemFrom(2, {{1}, {2}}, {{2, 3}, {-3}})));
    EXPECT_EQ(cli("pqe p.pqe --noise").out, "c solved\np cnf 3 2\n1 0\nc noise\n2 0\n");
}

TEST_F(CliPqe, AStoppedRunMarksItsClausesAsIncomplete) {
    m_folder.write("p.pqe", qdimacsText(problemFrom(1, {{1}, {2}}, {{-2, 3}})));
    const CliRun run = cli("pqe p.pqe --time-limit 0");
    EXPECT_EQ(run.status, 3);
    EXPECT_TRUE(run.out.starts_with("c incomplete: the time limit came; these clauses are sound")) << run.out;
}

TEST_F(CliPqe, AnErrorLosesNothing) {
    m_folder.write("bad.pqe", "p cnf 1 1\n2 0\n");
    m_folder.write("t.jsonl", "earlier");
    EXPECT_TRUE(failsWith(cli("pqe bad.pqe --trace t.jsonl"), "bad.pqe:2: '2' is beyond"));
    EXPECT_EQ(m_folder.read("t.jsonl"), "earlier");
    EXPECT_TRUE(failsWith(cli("pqe bad.pqe --trace ./bad.pqe"), "would replace the problem"));
    EXPECT_TRUE(failsWith(cli("pqe bad.pqe --solver cdcl"), "--solver takes start|dseq|sat"));
}

TEST_F(CliPqe, EachSampleStartsWithItsDescription) {
    EXPECT_EQ(shell(R"(head -qn1 "$SAMPLES"/*.pqe | cut -c1-14 | uniq)").out, "c description \n");
}

TEST_F(CliPqe, TheCountsOfCheckStartAtOne) {
    EXPECT_TRUE(failsWith(cli("check a b --window 0"), "--window takes a whole number from 1, not '0'"));
    EXPECT_TRUE(failsWith(cli("check a b --cut-steps 1e6"), "--cut-steps takes a whole number from 1"));
}

} // namespace cutscope

#include "engine/circuit/generators.h"
#include "tests/app/cli/cli_fixture.h"

namespace cutscope {

TEST_F(Cli, HelpHasExamples) {
    for (const std::string command : {"", "check", "generate"}) {
        const CliRun run = cli(command + " --help");
        EXPECT_EQ(run.status, 0);
        EXPECT_NE(run.out.find("\n  cutscope-cli " + command), std::string::npos) << run.out;
    }
}

TEST_F(Cli, HelpSetsEachFamilyApartFromItsDescription) {
    const std::string help = cli("generate --help").out;
    for (const Family& family : families()) {
        EXPECT_NE(help.find("\n  " + std::string(family.name) + " "), std::string::npos) << family.name;
    }
}

TEST_F(Cli, TheVersionIsOneLine) {
    EXPECT_EQ(shell(R"("$CLI" --version | tr -d 0-9)").out, "cutscope-cli ..\n");
}

TEST_F(Cli, AUsageErrorSaysWhatToType) {
    EXPECT_TRUE(failsWith(cli(""), "choose one of check, repair, explain"));
    EXPECT_TRUE(failsWith(cli("chek a b"), "'chek' is no command"));
    EXPECT_TRUE(failsWith(cli("check a"), "RIGHT is required; see cutscope-cli check --help"));
    EXPECT_TRUE(failsWith(cli("check a b --fast"), "--fast"));
    EXPECT_TRUE(failsWith(cli("check a b --match size"), "--match takes name|order, not 'size'"));
    for (const std::string limit : {"-1", "nan", "5s", "1,5"}) {
        EXPECT_TRUE(failsWith(cli("check a b --time-limit=" + limit), "number of seconds"));
    }
}

TEST_F(Cli, GenerateWritesAnEquivalentPair) {
    const CliRun run = cli("generate masked 4 pair --time-limit 600");
    EXPECT_EQ(run.status, 0);
    EXPECT_EQ(run.out, "pair_left.bench\npair_right.bench\n");
    EXPECT_NE(m_folder.read("pair_left.bench"), m_folder.read("pair_right.bench"));
    EXPECT_EQ(cli("check pair_left.bench pair_right.bench").status, 0);
}

TEST_F(Cli, GenerateWritesNothingWhenItFails) {
    EXPECT_TRUE(failsWith(cli("generate adder 4 pair"), "choose one of same, gated"));
    EXPECT_TRUE(failsWith(cli("generate same 0 pair"), "choose from 1 to"));
    EXPECT_TRUE(failsWith(cli("generate same four pair"), "whole number"));
    EXPECT_TRUE(failsWith(cli("generate same 4 absent/pair"), "create its folder"));
    EXPECT_EQ(cli("generate same 4 pair --time-limit 0").status, 3);
    EXPECT_TRUE(m_folder.names().empty());
}

} // namespace cutscope

#include "tests/app/cli/cli_fixture.h"
#include "tests/support/drat_checker.h"

namespace cutscope {

namespace {

const std::string gatedSample = R"(check "$SAMPLES/gated3_left.bench" "$SAMPLES/gated3_right.bench" )";

TEST_F(Cli, AProofIsWrittenForAnEquivalentPairOnly) {
    EXPECT_EQ(cli(gatedSample + "--proof p").status, 0);
    EXPECT_EQ(faultInRefutation(m_folder.read("p.cnf"), m_folder.read("p.drat")), "");
    EXPECT_EQ(cli(R"(check "$SAMPLES/buggy_adder_left.bench" "$SAMPLES/buggy_adder_right.bench" --proof p)").status, 1);
    EXPECT_TRUE(std::filesystem::exists(m_folder.path("p.cnf")));
    EXPECT_FALSE(std::filesystem::exists(m_folder.path("p.drat")));
}

TEST_F(Cli, AProofThatDoesNotFitLeavesTheEarlierOneWhole) {
    m_folder.write("p.drat", "earlier");
    const CliRun run = shell("ulimit -f 4; \"$CLI\" " + gatedSample + "--proof p");
    EXPECT_EQ(run.status, 2);
    EXPECT_NE(run.err.find("cannot be written"), std::string::npos) << run.err;
    EXPECT_EQ(m_folder.read("p.drat"), "earlier");
}

TEST_F(Cli, NoOutputReplacesThePartitionOrAnotherOutput) {
    ASSERT_EQ(cli("generate blocks 2 b").status, 0);
    EXPECT_TRUE(failsWith(cli("check b_left.bench b_right.bench --strategy blocks --blocks b.blocks --report b.blocks"),
                          "would replace"));
    EXPECT_TRUE(failsWith(cli(gatedSample + "--proof p --dimacs ./p.cnf --cut 1"), "two outputs"));
}

TEST_F(Cli, TheBufferizedPairAndAFormulaAreWritten) {
    EXPECT_EQ(cli(gatedSample + "--bufferized b.blif --dimacs f.cnf --cut 0").status, 0);
    EXPECT_EQ(cli(gatedSample + "--bufferized b.aig").status, 0);
    EXPECT_EQ(cli("check b.blif b.aig").status, 0);
    EXPECT_NE(m_folder.read("f.cnf").find("p cnf"), std::string::npos);
    EXPECT_TRUE(failsWith(cli(gatedSample + "--bufferized b.txt"), ".blif, .aag or .aig"));
    EXPECT_TRUE(failsWith(cli(gatedSample + "--dimacs f.cnf"), "--cut"));
}

TEST_F(Cli, ALargeBufferizedPairIsGivenUpWithTheRun) {
    // Each input is buffered up to the gate that reads it: this makes two million buffers.
    std::string chain = "INPUT(n0)\nOUTPUT(n1500)\n";
    for (int gate = 1; gate <= 1500; ++gate) {
        const std::string name = std::to_string(gate);
        chain.append("INPUT(x").append(name).append(")\nn").append(name).append(" = XOR(n");
        chain.append(std::to_string(gate - 1)).append(", x").append(name) += ")\n";
    }
    m_folder.write("chain.bench", chain);
    // The report's reader lets the run go on only once it has been told to stop.
    const CliRun run = shell(R"(mkfifo pipe
"$CLI" check chain.bench chain.bench --cuts levels --report pipe --bufferized b.blif &
{ head -c 1 >/dev/null; kill -TERM $!; cat >/dev/null; } <pipe
wait $!)");
    EXPECT_EQ(run.status, 2);
    EXPECT_NE(run.err.find("b.blif: not written"), std::string::npos) << run.err;
    EXPECT_EQ(std::ranges::count(m_folder.names(), "b.blif"), 0);
}

TEST_F(Cli, OnlyTheChosenOutputsOfTheChosenModulesAreChecked) {
    m_folder.write("two.v",
                   "module p (input a, output [1:0] y, output z); assign y = a, z = a; endmodule\n"
                   "module q (input a, output [1:0] y, output z, w); assign y = a, z = ~a, w = a; endmodule\n");
    const std::string pair = "check two.v two.v --left-top p --right-top q ";
    EXPECT_TRUE(failsWith(cli("check two.v two.v"), "--top"));
    EXPECT_EQ(cli("check two.v two.v --top q").status, 0);
    EXPECT_TRUE(failsWith(cli(pair), "'w' found no partner"));
    const CliRun bus = cli(pair + "--output y");
    EXPECT_EQ(bus.status, 0);
    EXPECT_NE(bus.err.find("2 chosen outputs"), std::string::npos);
    EXPECT_EQ(cli(pair + "--output z --output 'y[0]'").status, 1);
    EXPECT_TRUE(failsWith(cli(pair + "--output v"), "'v'"));
    EXPECT_TRUE(failsWith(cli(pair + "--output w"), "'w' found no partner"));
}

TEST_F(Cli, YosysGetsAFileOfAnyNameAndOnlyWhenAsked) {
    m_folder.write("-p; stat $(x) 'a'.v",
                   "`include \"width.vh\"\nmodule m (input [`W:0] a, output z); assign z = a > 2; endmodule");
    m_folder.write("width.vh", "`define W 1\n");
    m_folder.write("and.v", "module m (input [1:0] a, output z); assign z = &a; endmodule");
    EXPECT_TRUE(failsWith(cli("check ./-p*.v and.v"), "--yosys"));
    EXPECT_TRUE(failsWith(shell("PATH=. \"$CLI\" check ./-p*.v and.v --yosys"), "not in PATH"));
    if (shell("command -v yosys").status == 0) {
        EXPECT_EQ(cli("check ./-p*.v and.v --yosys").status, 0);
    }
}

} // namespace

} // namespace cutscope

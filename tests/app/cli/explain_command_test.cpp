#include "tests/app/cli/cli_fixture.h"

namespace cutscope {
namespace {

class CliExplain : public Cli {
protected:
    CliRun explain(const std::string& flags) const {
        return cli(R"(explain "$SAMPLES/gated3_left.bench" "$SAMPLES/gated3_right.bench" )" + flags);
    }
    bool has(const std::string& program) const { return shell("command -v " + program).status == 0; }

    // Names that are keywords, or hold what Verilog and VCD take for syntax.
    CliRun checkOddlyNamedPair() const {
        const std::string ports = ".model m\n.inputs a[0] wire $end\n.outputs o\"%d\\x same\n.names $end same\n1 1\n";
        m_folder.write("left.blif", ports + ".names a[0] wire $end o\"%d\\x\n11- 1\n-01 1\n");
        m_folder.write("right.blif", ports + ".names a[0] wire $end o\"%d\\x\n11- 1\n001 1\n");
        return cli("check left.blif right.blif --testbench bench.v --vcd wave.vcd --difference text");
    }
};

TEST_F(CliExplain, SaysThatAnExactCutHasTerminated) {
    const CliRun run = explain("--cut 2");
    EXPECT_EQ(run.status, 0);
    EXPECT_TRUE(run.out.starts_with("terminated")) << run.out;
}

TEST_F(CliExplain, GivesACauseAWitnessAndItsClause) {
    const CliRun run = explain("--cuts levels --cut 2 --run-on --pqe stuck.pqe");
    EXPECT_EQ(run.status, 1);
    EXPECT_TRUE(run.out.starts_with("not terminated")) << run.out;
    for (const char* line :
         {"\nThe levels are misaligned.", "\nwitness, left: h=", "\nexcluded by: ", "\nran on: exact"}) {
        EXPECT_NE(run.out.find(line), std::string::npos) << line;
    }
    EXPECT_EQ(cli("pqe stuck.pqe --decide").status, 0);
    explain("--cuts levels --cut 2 --pqe stuck.pqe");
    EXPECT_EQ(cli("pqe stuck.pqe --decide").status, 1);
}

TEST_F(CliExplain, RefusesACutThatIsNotThere) {
    EXPECT_TRUE(failsWith(explain("--cut 7"), "the cuts 0 to 6"));
    EXPECT_TRUE(failsWith(explain(""), "--cut"));
}

TEST_F(CliExplain, IcarusVerilogShowsTheSameDifference) {
    if (!has("iverilog")) {
        GTEST_SKIP() << "Icarus Verilog is not installed";
    }
    const CliRun run = checkOddlyNamedPair();
    EXPECT_EQ(m_folder.read("text"), run.out);
    EXPECT_NE(run.out.find("output o\"%d\\x: different, left 1 and right 0"), std::string::npos) << run.out << run.err;
    EXPECT_EQ(shell("iverilog -o bench bench.v && vvp bench").out, "output o\"%d\\x: left 1 and right 0\nDIFFERENT\n");
}

TEST_F(CliExplain, GtkwaveReadsTheWaveform) {
    if (!has("vcd2fst")) {
        GTEST_SKIP() << "GTKWave is not installed";
    }
    checkOddlyNamedPair();
    // Each side has five signals. The counterexample 1, 0, 1 makes four of them 1 on the left, and three on the right.
    EXPECT_EQ(
        shell(
            "vcd2fst wave.vcd wave.fst >&2 && fst2vcd wave.fst >back && grep -c var.wire back; grep -c '^1[^n]$' back")
            .out,
        "10\n7\n");
}

} // namespace
} // namespace cutscope

#include "tests/app/cli/cli_fixture.h"

namespace cutscope {
namespace {

const std::string buggyAdders = "$SAMPLES/buggy_adder_left.bench $SAMPLES/buggy_adder_right.bench ";

TEST_F(Cli, RepairWritesAnEquivalentFileInTheFormatOfItsEnding) {
    for (const std::string file : {"r.bench", "r.blif", "r.aag", "r.aig", "r.v"}) {
        const CliRun run = cli(std::string("repair ").append(buggyAdders).append("--out ").append(file));
        EXPECT_EQ(run.status, 0) << run.err;
        EXPECT_TRUE(run.out.starts_with("repaired, 1 gates changed, 0 added\nt1: p1 in place of a1; ")) << run.out;
        EXPECT_EQ(cli("check $SAMPLES/buggy_adder_left.bench " + file).status, 0);
    }
    EXPECT_EQ(shell("diff $SAMPLES/buggy_adder_right.bench r.bench | grep '^>'").out, "> t1 = AND(p1, c1)\n");
}

TEST_F(Cli, RepairWritesNothingUnlessItRepairsAndNeverOverACircuit) {
    EXPECT_EQ(cli("repair $SAMPLES/gated3_left.bench $SAMPLES/gated3_right.bench --out r.bench").out, "equivalent\n");
    const CliRun hopeless = shell(R"(printf 'INPUT(a)\nOUTPUT(q)\nn = NOT(a)\nq = DFF(n)\n' > l.bench
        printf 'INPUT(a)\nOUTPUT(q)\nq = DFF(a)\n' > w.bench; "$CLI" repair l.bench w.bench --out r.bench)");
    EXPECT_EQ(hopeless.status, 3);
    EXPECT_TRUE(hopeless.out.starts_with("undecided\n"));
    EXPECT_NE(shell("test -e r.bench").status, 0);
    EXPECT_TRUE(failsWith(cli("repair l.bench w.bench --out w.bench"), "would replace a file that is being checked"));
    EXPECT_TRUE(failsWith(cli("repair l.bench w.bench --out r.txt"), "use .blif, .aag, .aig, .bench or .v"));
    EXPECT_TRUE(failsWith(cli("repair l.bench w.bench"), "--out is required"));
}

TEST_F(Cli, TheWaveformHasVectorsInTheScopesOfTheirInstances) {
    const CliRun run = shell("\"$CLI\" check $SAMPLES/buggy_alu_left.v $SAMPLES/buggy_alu_right.v --vcd d.vcd "
                             ">/dev/null; sed -n '/module u_bitwise/,/upscope/p' d.vcd");
    EXPECT_NE(run.out.find(" y_xor [7:0] $end"), std::string::npos) << run.out;
    EXPECT_NE(run.out.find("$var wire 8 "), std::string::npos);
}

TEST_F(Cli, TheTestbenchOfAGateOf12000FaninsRunsInIcarus) {
    if (shell("command -v iverilog").status != 0) {
        GTEST_SKIP() << "Icarus Verilog is not installed";
    }
    const CliRun run = shell(R"sh(for op in AND NAND; do
            { seq -f 'INPUT(i%g)' 12000; echo 'OUTPUT(z)'; echo "z = $op($(seq -s , -f 'i%g' 12000))"; } > $op.bench
        done
        "$CLI" check AND.bench NAND.bench --verdict-only --testbench t.v >/dev/null; iverilog -o t t.v && vvp t)sh");
    EXPECT_TRUE(run.out.ends_with("DIFFERENT\n")) << run.err;
}

} // namespace
} // namespace cutscope

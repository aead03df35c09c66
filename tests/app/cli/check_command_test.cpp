#include "tests/app/cli/cli_fixture.h"

#include <nlohmann/json.hpp>

namespace cutscope {

class CliCheck : public Cli {
protected:
    void SetUp() override {
        const std::string ports = "INPUT(a)\nINPUT(b)\nOUTPUT(y)\nOUTPUT(z)\ny = NOT(a)\n";
        m_folder.write("xor.bench", ports + "z = XOR(a, b)\n");
        m_folder.write("or.bench", ports + "z = OR(a, b)\n");
        m_folder.write("xor.blif", ".inputs p q\n.outputs y z\n.names p y\n0 1\n.names p q z\n01 1\n10 1\n");
    }

    nlohmann::json report() const { return nlohmann::json::parse(m_folder.read("r.json")); }
};

TEST_F(CliCheck, AnEquivalentPairGetsOneLineAndExitZero) {
    for (const std::string cuts : {"aligned", "levels"}) {
        const CliRun run = cli("check xor.bench xor.blif --match order --strategy auto --report r.json --cuts " + cuts);
        EXPECT_EQ(run.status, 0);
        EXPECT_TRUE(run.out.starts_with("equivalent")) << run.out;
        EXPECT_EQ(run.out.find('\n'), run.out.size() - 1);
        EXPECT_EQ(run.err, "");
        EXPECT_EQ(report()["output_verdicts"], nlohmann::json::array({"equivalent", "equivalent"}));
    }
}

TEST_F(CliCheck, ADifferentPairGetsItsCounterexampleAndExitOne) {
    const CliRun run = cli("check xor.bench or.bench --report r.json");
    EXPECT_EQ(run.status, 1);
    EXPECT_TRUE(run.out.starts_with("different")) << run.out;
    EXPECT_NE(run.out.find("\ncounterexample: a=1 b=1\noutput z: different, left 0 and right 1\n"
                           "inputs that matter: a=1 b=1\noutputs that differ: z\n"),
              std::string::npos)
        << run.out;
    EXPECT_EQ(report()["counterexample"], nlohmann::json::array({1, 1}));
}

TEST_F(CliCheck, EachSampleHasADescriptionAndItsVerdict) {
    int count = 0;
    for (const auto& entry : std::filesystem::directory_iterator(CUTSCOPE_SOURCE_DIR "/samples")) {
        const std::string file = entry.path().filename();
        if (const std::size_t end = file.find("_left."); end != std::string::npos) {
            const std::string stem = "\"$SAMPLES\"/" + file.substr(0, end);
            EXPECT_EQ(shell("head -c 2 " + stem + "_left.*").out, file.ends_with(".v") ? "//" : "# ") << file;
            const std::string files = std::string(stem).append("_left.* ").append(stem).append("_right.*");
            EXPECT_EQ(cli("check " + files).status, file.starts_with("buggy") ? 1 : 0) << file;
            ++count;
        }
    }
    EXPECT_GE(count, 6);
}

TEST_F(CliCheck, NoticesGoToStandardError) {
    const CliRun run = shell(R"(tr ab AB <xor.bench | gzip | "$CLI" check xor.bench /dev/stdin)");
    EXPECT_EQ(run.status, 0);
    EXPECT_TRUE(run.err.starts_with("notice: paired 2 inputs")) << run.err;
}

TEST_F(CliCheck, ABadFileGetsItsNameLineAndText) {
    m_folder.write("bad.bench", "INPUT(a)\nOUTPUT(z)\nz = NOT(lost)\n");
    m_folder.write("r.json", "earlier");
    const CliRun run = cli("check xor.bench bad.bench --report r.json");
    EXPECT_TRUE(failsWith(run, "\n    3 | z = NOT(lost)\n"));
    EXPECT_TRUE(run.err.starts_with("bad.bench:3: nothing drives net 'lost'"));
    EXPECT_EQ(m_folder.read("r.json"), "earlier");
    EXPECT_TRUE(failsWith(cli("check xor.bench absent"), "absent: cannot be read"));
    EXPECT_TRUE(failsWith(cli("check xor.bench xor.blif"), "--match order"));
}

TEST_F(CliCheck, AReportThatCannotBeWrittenIsAnErrorAndCostsNoFile) {
    EXPECT_TRUE(failsWith(cli("check xor.bench or.bench --report absent/r.json"), "absent/r.json: cannot be written"));
    EXPECT_TRUE(
        failsWith(cli("check xor.bench or.bench --report ./or.bench"), "would replace a file that is being checked"));
    m_folder.write("r.json", "earlier");
    const std::vector<std::string> before = m_folder.names();
    EXPECT_TRUE(failsWith(shell(R"(ulimit -f 1; "$CLI" check "$SAMPLES"/gated3_* --report r.json >/dev/null)"),
                          "r.json: cannot be written"));
    EXPECT_EQ(m_folder.read("r.json"), "earlier");
    EXPECT_EQ(m_folder.names(), before);
}

TEST_F(CliCheck, AReportToStandardOutputFollowsTheVerdict) {
    const std::string out = cli("check xor.bench xor.bench --report /dev/stdout").out;
    EXPECT_TRUE(out.starts_with("equivalent")) << out;
    EXPECT_EQ(nlohmann::json::parse(out.substr(out.find('\n')))["verdict"], "equivalent");
    EXPECT_TRUE(failsWith(cli("check xor.bench xor.bench >/dev/full"), "standard output: cannot be written"));
}

TEST_F(CliCheck, ATimeLimitLeavesAHardPairUndecidedWithItsReport) {
    // With its operands exchanged, a multiplier shares next to nothing with the original.
    const CliRun run = shell(R"("$CLI" generate same 32 m >/dev/null && tr ab ba <m_left.bench >m_right.bench &&
                                "$CLI" check m_left.bench m_right.bench --time-limit 0.3 --report r.json)");
    EXPECT_EQ(run.status, 3);
    EXPECT_TRUE(run.out.starts_with("undecided")) << run.out;
    EXPECT_EQ(report()["verdict"], "undecided");
}

TEST_F(CliCheck, CtrlCEndsEvenAWaitForInputAndStillWritesTheReport) {
    // Opening the pipe returns only once the program has opened it too, by when it listens for signals.
    const CliRun run = shell(R"(mkfifo pipe; "$CLI" check pipe xor.bench --report r.json &
                                exec 3>pipe; kill -INT $!; wait $!)");
    EXPECT_EQ(run.status, 3);
    EXPECT_EQ(run.out, "undecided, stopped while reading the circuits\n");
    EXPECT_EQ(report()["verdict"], "undecided");
}

TEST_F(CliCheck, RunningOutOfMemoryIsAMessage) {
#ifdef CUTSCOPE_SANITIZED
    GTEST_SKIP() << "a sanitizer cannot start under a cap on address space";
#endif
    m_folder.write("wide.aig", "aig 20000000 20000000 0 1 0\n2\n");
    EXPECT_TRUE(failsWith(shell(R"(ulimit -v 300000; "$CLI" check wide.aig wide.aig)"), "out of memory"));
}

} // namespace cutscope

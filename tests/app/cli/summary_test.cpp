#include "tests/app/cli/cli_fixture.h"

#include <nlohmann/json.hpp>

namespace cutscope {

namespace {

class Summary : public Cli {
protected:
    void SetUp() override {
        m_folder.write("and.v", "module m (input a, b, output y);\nassign y = a & b;\nendmodule");
        m_folder.write("or.v", "module m (input a, b, output y);\n\nassign y = a | b;\nendmodule");
    }

    nlohmann::json summaryOf(const std::string& arguments, int status) const {
        EXPECT_EQ(cli("check --summary s.json " + arguments).status, status);
        return nlohmann::json::parse(m_folder.read("s.json"));
    }
};

TEST_F(Summary, HasTheVerdictItsAssumptionsAndTheSuspectsLines) {
    const nlohmann::json different = summaryOf("and.v or.v --tie a=1", 1);
    EXPECT_EQ(different["outputs"], nlohmann::json::parse(R"([{"name": "y", "verdict": "different"}])"));
    EXPECT_EQ(different["trace"], nlohmann::json::parse(R"([{"b": 0}])"));
    EXPECT_EQ(different["assumptions"], nlohmann::json::array({"the input 'a' is 1"}));
    EXPECT_EQ(different["suspects"][0],
              nlohmann::json::parse(R"({"side": "right", "signal": "y", "file": "or.v", "line": 3, "proved": true})"));
    EXPECT_EQ(different["slice"], nlohmann::json::parse(R"({"left": ["y"], "right": ["y"]})"));
    EXPECT_EQ(summaryOf("and.v or.v --tie a=1 --tie b=1", 0)["verdict"], "equivalent");
    EXPECT_EQ(cli("check and.v or.v --tie a=1 --tie b=1 --verdict-only").out,
              "equivalent\nassuming that the input 'a' is 1\nassuming that the input 'b' is 1\n");
}

TEST_F(Summary, NoErrorLeavesAnEarlierVerdictBehind) {
    for (const char* fault :
         {"and.v lost.v", "and.v and.v --no-such-flag", "and.v", "and.v and.v --dimacs d.cnf --cut 99"}) {
        summaryOf("and.v and.v --report=r.json", 0);
        const nlohmann::json summary = summaryOf(std::string("--report=r.json ") + fault, 2);
        EXPECT_EQ(summary["verdict"], "error");
        EXPECT_GT(summary["message"].get<std::string>().size(), 10U);
        EXPECT_FALSE(std::filesystem::exists(m_folder.path("r.json"))) << fault;
    }
    EXPECT_EQ(summaryOf("and.v and.v --time-limit 0", 3)["verdict"], "undecided");
}

TEST_F(Summary, ASlipOnTheCommandLineDestroysNoCircuit) {
    const std::string before = m_folder.read("or.v");
    for (const char* slip : {"and.v --summary or.v", "and.v --report or.v", "and.v and.v --lib or.v --summary or.v"}) {
        EXPECT_EQ(cli(std::string("check ") + slip).status, 2);
        EXPECT_EQ(m_folder.read("or.v"), before) << slip;
    }
}

TEST_F(Summary, WithoutYosysTheErrorSaysHowToInstallIt) {
    m_folder.write("sum.v", "module m (input a, b, output y); assign y = a + b; endmodule");
    EXPECT_TRUE(failsWith(shell("PATH=/nowhere \"$CLI\" check sum.v or.v --yosys"), "apt install yosys"));
}

TEST_F(Cli, AigersConstraintsBindTheMethodsCounterexamples) {
    // The output is a ∧ b, or a latch that takes that value. One constraint forbids b, and the other nothing.
    for (const auto& [constraint, status] : {std::pair("5", 0), std::pair("1", 1)}) {
        m_folder.write("gate.aag", std::string("aag 3 2 0 1 1 0 1\n2\n4\n6\n") + constraint + "\n6 2 4\n");
        m_folder.write("latch.aag", std::string("aag 4 2 1 1 1 0 1\n2\n4\n8 6\n8\n") + constraint + "\n6 2 4\n");
        EXPECT_EQ(cli("exclude gate.aag").status, status);
        EXPECT_EQ(cli("diameter latch.aag --safety").status, status);
    }
}

} // namespace

} // namespace cutscope

#include "tests/app/cli/cli_fixture.h"

namespace cutscope {

namespace {

class CliMethods : public Cli {
protected:
    CliRun inSamples(const std::string& arguments) const {
        return shell(R"(cd "$SAMPLES/methods" && "$CLI" )" + arguments);
    }
};

TEST_F(CliMethods, EachHasItsFirstLineAndExitCode) {
    for (const auto& [arguments, status, start] : std::vector<std::tuple<std::string, int, std::string>>{
             {"range comparator.bench --allow 'a1 | !b1' --allow 'a0 | !b0'", 0, "noisy "},
             {"exclude exclusion.bench --variant simulate", 1, "counterexample"},
             {"properties ring.bench --aim a", 0, "invariant "},
             {"diameter ring.bench --safety", 0, "diameter 5\nsafe"},
             {"sat colouring.cnf --solver start", 10, "s SATISFIABLE\nv "},
             {"interpolate chain_a.cnf chain_b.cnf", 0, "p cnf"},
             {"interpolate chain_a.cnf chain_a.cnf", 1, "c counterexample:"},
             {"image same3_left.bench same3_right.bench --cut 1", 0, "c the image of cut 1"},
             {"check codes_left.bench codes_right.bench --strategy blocks --blocks codes.blocks", 0, "equivalent"},
             {"check codes_left.bench codes_right.bench --strategy range", 0, "equivalent"},
             {"sat colouring.cnf --time-limit 0", 3, "c undecided"},
             {"properties ring.bench --frames 1000000 --time-limit 0.1", 3, "undecided"},
             {"diameter ring.bench --time-limit 0", 3, "undecided"}}) {
        const CliRun run = inSamples(arguments);
        EXPECT_EQ(run.status, status) << arguments << run.err;
        EXPECT_TRUE(run.out.starts_with(start)) << arguments << "\n" << run.out;
    }
    m_folder.write("no.cnf", "p cnf 1 2\n1 0\n-1 0\n");
    EXPECT_EQ(cli("sat no.cnf").status, 20);
}

TEST_F(CliMethods, AWrongRequestIsExplained) {
    EXPECT_TRUE(failsWith(inSamples("range comparator.bench"), "--allow"));
    EXPECT_TRUE(failsWith(inSamples("range comparator.bench --allow 'a1 | same0'"), "no input 'same0'"));
    EXPECT_TRUE(failsWith(inSamples("exclude ring.bench"), "latches"));
    EXPECT_TRUE(failsWith(inSamples("exclude exclusion.bench --variant odd"), "'odd'"));
    EXPECT_TRUE(failsWith(inSamples("properties ring.bench --frames 0"), "from 1"));
    EXPECT_TRUE(failsWith(inSamples("properties ring.bench --frames 2000000000"), "the limit"));
    EXPECT_TRUE(failsWith(inSamples("properties ring.bench --aim lost"), "'lost'"));
    EXPECT_TRUE(failsWith(inSamples("image same3_left.bench same3_right.bench --cut 99"), "no cut 99"));
    EXPECT_TRUE(failsWith(inSamples("check codes_left.bench codes_right.bench --strategy blocks"), "--blocks"));
}

} // namespace

} // namespace cutscope

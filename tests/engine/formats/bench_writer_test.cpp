#include "engine/circuit/generators.h"
#include "engine/formats/writers/circuit_writers.h"
#include "tests/engine/formats/reading.h"

namespace cutscope {

TEST(BenchWriter, WritesWhatWasRead) {
    const std::string text = "INPUT(a)\nOUTPUT(z)\nq = DFF(x)\none = vdd\nx = XNOR(a, q, one)\nz = BUFF(x)\n";
    EXPECT_EQ(benchText(parsed(text)), text);
}

TEST(BenchWriter, AGeneratedCircuitReadsBackGateForGate) {
    for (const Family& family : families()) {
        const auto [left, right] = generatePair(family.name, 4);
        EXPECT_EQ(gateLines(parsed(benchText(left))), gateLines(left));
        EXPECT_EQ(gateLines(parsed(benchText(right))), gateLines(right));
    }
}

} // namespace cutscope

#include "tests/engine/formats/reading.h"

namespace cutscope {

namespace {
// The gates start on line 5.
std::string benchWith(const std::string& gates) {
    return "INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(z)\n" + gates;
}
} // namespace

TEST(Bench, EachGateHasItsFunction) {
    const std::vector<std::pair<std::string, std::string>> gates{{"AND(a, b, c)", "00000001"},
                                                                 {"nand(a,b)", "11101110"},
                                                                 {"Or( a , c )", "01011111"},
                                                                 {"NOR(a, b)", "10001000"},
                                                                 {"XOR(a, b, c)", "01101001"},
                                                                 {"XNOR(a, b, c)", "10010110"},
                                                                 {"NOT(a)", "10101010"},
                                                                 {"INV(a)", "10101010"},
                                                                 {"BUFF(b)", "00110011"},
                                                                 {"BUF (c)", "00001111"},
                                                                 {"MUX(a, b, c)", "00011011"},
                                                                 {"vdd", "11111111"},
                                                                 {"GND", "00000000"},
                                                                 {"AND(a, vdd)", "01010101"},
                                                                 {"OR(b, gnd)", "00110011"},
                                                                 {"LUT 0x2 ( a, b )", "01000100"},
                                                                 {"LUT 0xE8(a,b,c)", "00010111"},
                                                                 {"LUT 0x7d (a, b, c)", "10111110"},
                                                                 {"LUT 0x0 (a)", "00000000"},
                                                                 {"LUT 0x03 (a)", "11111111"}};
    for (const auto& [gate, column] : gates) {
        EXPECT_EQ(outputColumns(parsed(benchWith("z = " + gate))), Strings{column}) << gate;
    }
}

TEST(Bench, GatesComeInAnyOrderAndThoseThatReachNoOutputAreDropped) {
    const Circuit circuit = parsed(benchWith("z = OR(x, c)\nspare = AND(z, nowhere)\nx = NOT(a)\n"));
    EXPECT_EQ(gateLines(circuit), (Strings{"x=not(a)", "z=or(x,c)"}));
    EXPECT_EQ(circuit.inputs.size(), 3U);
}

TEST(Bench, AFlipFlopBreaksALoopAndStartsAtZero) {
    for (const std::string gate : {"DFF(d)", "DFFRSE(d, gnd, gnd, gnd, gnd)"}) {
        const Circuit circuit = parsed("INPUT(a)\nOUTPUT(q)\nd = XOR(a, q)\nq = " + gate);
        EXPECT_EQ(outputColumns(circuit), (Strings{"0011", "0110"}));
        EXPECT_EQ(circuit.latches[0].reset, Reset::Zero);
    }
}

TEST(Bench, NamesMayBeNumbersOrHoldBrackets) {
    EXPECT_EQ(gateLines(parsed("INPUT(1G(0))\nINPUT(v[2])\nOUTPUT(7)\n7 = AND(1G(0), v[2])")),
              Strings{"7=and(1G(0),v[2])"});
}

TEST(Bench, TheOrderOfAMultiplexersPinsGetsANotice) {
    EXPECT_TRUE(someLineHolds(parsed(benchWith("z = MUX(a, b, c)")).notices, "file:5: MUX"));
}

TEST(Bench, AMillionGateChainListedBackwardsIsOrdinary) {
    constexpr int length = 1'000'000;
    std::string text = "INPUT(g0)\nOUTPUT(g" + std::to_string(length) + ")\n";
    for (int i = length; i > 0; --i) {
        text += "g" + std::to_string(i) + " = NOT(g" + std::to_string(i - 1) + ")\n";
    }
    const Circuit circuit = parsed(text);
    EXPECT_EQ(circuit.netlist.endId(), length + 2U);
    EXPECT_EQ(outputColumns(circuit), Strings{"01"});
}

TEST(Bench, FaultsNameTheirLineAndNet) {
    EXPECT_TRUE(isRefused(benchWith(""), 4, "nothing drives net 'z'"));
    EXPECT_TRUE(isRefused(benchWith("z = NOT(x)\nx = NOT(lost)"), 6, "nothing drives net 'lost'"));
    EXPECT_TRUE(isRefused(benchWith("z = NOT(a)\nz = NOT(b)"), 6, "'z' has two drivers, a gate on line 5"));
    EXPECT_TRUE(isRefused(benchWith("a = NOT(b)"), 5, "an input on line 1"));
    EXPECT_TRUE(isRefused(benchWith("z = NOT(x)\nx = NOT(y)\ny = NOT(z)"), 5, "'z' -> 'y' -> 'x' -> 'z'"));
    EXPECT_TRUE(isRefused(benchWith("z = AOI(a, b)"), 5, "'AOI'"));
    EXPECT_TRUE(isRefused(benchWith("z = DFFRSE(a, b, gnd, gnd, gnd)"), 5, "'DFFRSE'"));
    EXPECT_TRUE(isRefused(benchWith("z = NOT(a, b)"), 5, "2 fan-ins"));
    EXPECT_TRUE(isRefused(benchWith("z = AND()"), 5, "at least one"));
    EXPECT_TRUE(isRefused(benchWith("z = AND(a, b"), 5, "close the bracket"));
    EXPECT_TRUE(isRefused(benchWith("z = AND(a b)"), 5, "'a b' is not one name"));
    EXPECT_TRUE(isRefused(benchWith("z = AND(a, )"), 5, "name is missing"));
    EXPECT_TRUE(isRefused(benchWith("z = LUT 0x1f (a, b)"), 5, "too long"));
    EXPECT_TRUE(isRefused(benchWith("z = LUT 0xz (a, b)"), 5, "not hexadecimal"));
    EXPECT_TRUE(isRefused(benchWith("the gates follow"), 5, "no BENCH line"));
}

} // namespace cutscope

#include "engine/circuit/provenance.h"
#include "tests/engine/formats/designs.h"

namespace cutscope {

namespace {

using Bridge = WithYosys;

std::string rtl(const std::string& body) {
    return topWith("input k, r, input [2:0] a, input [1:0] b, output reg [1:0] y", body);
}

std::string always(const std::string& value) {
    return rtl("always @* y = " + value + ";");
}

TEST_F(Bridge, RegistersKeepTheirNamesAndAsynchronousPins) {
    const std::string p = "always @(posedge k or posedge r) if (r) p <= 0; else p <= a[0];\n";
    const std::string q = "always @* if (k) q = a[1];\n";
    const auto both = [](const std::string& blocks) {
        return rtl("reg p, q;\n" + blocks + "always @* y = {p, q} & b;");
    };
    EXPECT_EQ(outcome(both(p + q), both(q + p), m_yosys), "equivalent");
    EXPECT_TRUE(says(outcome(both(p + q), both("always @(posedge k) if (r) p <= 0; else p <= a[0];" + q), m_yosys),
                     "different", "clear(p)"));
    EXPECT_TRUE(says(outcome(rtl("initial y = 1; always @(posedge k) y <= b;"),
                             rtl("initial y = 0; always @(posedge k) y <= b;"), m_yosys),
                     "different", "y[0]"));
}

TEST_F(Bridge, NoXIsOptimisedAway) {
    const std::string rom = "reg [1:0] m [0:2]; initial begin m[0] = 0; m[1] = 1; m[2] = 2; end always @* y = m[b];";
    for (const auto& [plain, withX] :
         std::vector<std::pair<std::string, std::string>>{{always("a >> b & 1"), always("{a[b]}")},
                                                          {always("b"), rtl(rom)},
                                                          {always("b == 0 ? 3 : a / b"), always("a / b")},
                                                          {always("b[0] ^ a[0]"), always("{1'bx, b[0]} + a & 1")}}) {
        EXPECT_EQ(outcome(withX, plain, m_yosys), "equivalent") << withX;
        EXPECT_TRUE(says(outcome(plain, withX, m_yosys), "different", "undefined(y[0])")) << withX;
    }
}

TEST_F(Bridge, AConditionThatIsXIsFalse) {
    const std::string select = "wire s = r ? k : 1'bx;\n";
    EXPECT_EQ(outcome(always("r & k ? 1 : 2"), rtl(select + "always @* if (s) y = 1; else y = 2;"), m_yosys),
              "equivalent");
    EXPECT_EQ(outcome(always("!r ? 3 : k"),
                      rtl(select + "always @* case (s) 0: y = 0; 1: y = 1; default: y = 3; endcase"), m_yosys),
              "equivalent");
}

TEST_F(Bridge, ACaseWithEveryValueIsNoLatch) {
    const Circuit circuit =
        readAs("top.sv", rtl("always_comb case (b) 0: y = 1; 1: y = a; 2: y = 0; 3: y = ~a; endcase"), m_yosys);
    EXPECT_TRUE(circuit.latches.empty());
    EXPECT_EQ(circuit.outputs[0].undefined, Literal());
}

TEST_F(Bridge, AMemoryOfAnyDepthIsItsWords) {
    const std::string memory = rtl("reg [1:0] m [1:3]; always @(posedge k) begin m[a] <= b; if (r) m[2] <= 0; end "
                                   "always @* y = b == 0 ? 0 : m[b];");
    const std::string words = rtl(R"(reg [1:0] \m[1] , \m[2] , \m[3] ;
        always @(posedge k) begin if (a == 1) \m[1] <= b; if (r) \m[2] <= 0; else if (a == 2) \m[2] <= b; if (a == 3) \m[3] <= b; end
        always @* y = b == 1 ? \m[1] : b == 2 ? \m[2] : b == 3 ? \m[3] : 0;)");
    EXPECT_EQ(outcome(words, memory, m_yosys), "equivalent");
}

TEST_F(Bridge, SimulationCodeHierarchyAndOldNamesAreRead) {
    const std::string sub = "(* keep_hierarchy *) module sub #(parameter N = 1) (input [1:0] i, output [1:0] o); "
                            "assign o = i ** N; endmodule\n";
    EXPECT_EQ(outcome(always("b * b * b"),
                      sub + rtl("wire [1:0] bit, logic; sub #(3) u (b, bit); always @* y = bit;\n"
                                "always @(posedge k) if (r) $display(\"%d\", $time); else $finish;"),
                      m_yosys),
              "equivalent");
    const std::string assertions =
        "always_comb begin y = b; if (r) assert (y == b) else $error(\"no\"); else y = b; end\n"
        "property p; @(posedge k) r |=> y; endproperty\nlater: assert property (p);";
    EXPECT_EQ(outcome(always("b"), rtl(assertions), m_yosys), "equivalent");
}

TEST_F(Bridge, WhatSimulatesOtherwiseGetsANoticeAndAnAssumption) {
    for (const auto& [body, words] : std::vector<std::pair<std::string, std::string>>{
             {"always @(a or b) y = r ? a : b;", "sensitivity list lacks 'r'"},
             {"always @* casez (b) // synopsys parallel_case\n 2'b1?: y = 1; 2'b?1: y = 2; default: y = 0; endcase",
              "parallel_case"},
             {"always @* (* full_case *) case (b) 0: y = 1; 1: y = 2; endcase", "full_case"},
             {"reg [1:0] t = b; always @* y = t;", "initialiser"},
             {"reg [1:0] t; always @* begin y = t; t = b; end", "'t' is read before"},
             {"reg [1:0] m [0:1]; always @* begin m[0] = b; m[1] = ~b; y = m[a]; end", "may wrap"}}) {
        const Circuit circuit = readAs("top.v", rtl(body), m_yosys);
        EXPECT_TRUE(says(circuit.notices.back(), "top.v:2: ", words));
        EXPECT_TRUE(someLineHolds(circuit.assumptions, "top.v:2"));
    }
    const std::string clean = "integer i; reg [1:0] t; always @(a, b) begin {t, y} = a <= b; for (i = 0; i < 2; i = i "
                              "+ 1) y[i] = y[i] ^ t[i]; end";
    EXPECT_EQ(readAs("top.v", rtl(clean), m_yosys).assumptions, Strings());
}

TEST_F(Bridge, GatesHaveTheirFileLineAndInstance) {
    ReadOptions options = m_yosys;
    options.files = {fileWith("sub.v", "module sub (input [1:0] i, output o);\n\nassign o = i[0] + i[1];\nendmodule")};
    const Circuit circuit = readAs("top.v", rtl("wire t; sub u (b, t);\nalways @* y = t & r;"), options);
    Strings origins;
    for (SignalId gate = 8; gate < circuit.netlist.endId(); ++gate) {
        origins.push_back(std::string(circuit.netlist.name(gate)) + " " + describeOrigin(circuit.netlist.origin(gate)));
    }
    EXPECT_TRUE(someLineHolds(origins, "t in u (sub), sub.v:3"));
    EXPECT_TRUE(someLineHolds(origins, "y[0] top.v:3"));
}

TEST_F(Bridge, ItsAnswerIsSavedAndNeedsNoProgram) {
    Budget budget;
    const std::string text = always("a + b");
    const Reading reading = parseDesign(text, "top.v", budget, m_yosys);
    EXPECT_FALSE(reading.saved.yosys);
    EXPECT_EQ(gateLines(readAs("top.v", text, reading.saved)), gateLines(reading.circuit));
}

TEST_F(Bridge, DpiIsRefusedHoweverItIsSpelt) {
    for (const char* text : {"import \"DPI-C\" function int getpid();\n",
                             "`define Q(x) `\"x`\"\nimport `Q(DPI-C) function int getpid();\n"}) {
        EXPECT_TRUE(says(outcome(text + always("getpid()"), "", m_yosys), "error: left:", "DPI is refused"));
    }
}

TEST_F(Bridge, AUsersJsonWithArithmeticAndMemoriesGoesThroughYosys) {
    const std::string text = rtl("reg [1:0] m [0:3]; always @(posedge k) m[b] <= a + b; always @* y = m[a[1:0]];");
    Budget budget;
    const auto json = runChild(
        {findProgram("yosys").value_or(""), "-q", "-p", "read_verilog /dev/stdin; prep; write_json /dev/stdout"}, text,
        "", budget);
    EXPECT_TRUE(says(outcome(json.value_or(ChildResult()).output, ""), "error", "--yosys"));
    EXPECT_EQ(outcome(text, json.value_or(ChildResult()).output, m_yosys), "equivalent");
}

} // namespace

} // namespace cutscope

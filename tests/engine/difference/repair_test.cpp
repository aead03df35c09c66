#include "engine/difference/repair/repair.h"
#include "engine/relaxation/check.h"
#include "tests/support/exhaustive_pair.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

RepairOutcome repairOf(const Circuit& left, const std::string& text, WrittenFormat format,
                       const ReadOptions& options = {}) {
    Budget budget;
    const Circuit right = parseCircuit(text, "right", budget, options);
    const CircuitPair pair = pairCircuits(left, right, PortMatch::Name);
    const CheckResult result = check(pair, {}, budget);
    return result.verdict == Verdict::Different ? repair({left, right, text, options, {}}, pair, result, format, budget)
                                                : RepairOutcome{{}, "equal"};
}

std::string repairedText(const std::string& left, const std::string& right, WrittenFormat format,
                         const ReadOptions& options = {}) {
    Budget budget;
    const RepairOutcome outcome = repairOf(parseCircuit(left, "left", budget, options), right, format, options);
    return outcome.repair ? outcome.repair->text : outcome.cause;
}

std::string withReplaced(std::string text, const std::string& old, const std::string& now) {
    return text.replace(text.find(old), old.size(), now);
}

TEST(Repair, EveryRepairOfASeededPairIsEquivalentByBruteForceInEveryFormat) {
    constexpr std::array formats{WrittenFormat::Blif, WrittenFormat::AsciiAiger, WrittenFormat::BinaryAiger,
                                 WrittenFormat::Bench, WrittenFormat::Verilog};
    int repaired = 0;
    int small = 0;
    for (unsigned seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        Budget budget;
        const Circuit left =
            parseCircuit(circuitText(randomLogic(random, {6, 25, 3}), WrittenFormat::Blif), "left", budget);
        Circuit right = mutated(rebuilt(left, random), random);
        right = seed % 3 == 0 ? mutated(mutated(right, random), random) : right;
        const RepairOutcome outcome =
            repairOf(left, circuitText(right, formats[seed % 5]), formats[seed % 2 == 0 ? seed % 5 : seed / 5 % 5]);
        if (outcome.repair) {
            ++repaired;
            small += outcome.repair->changes.size() + outcome.repair->addedCount <= 3 ? 1 : 0;
            const CircuitPair pair =
                pairCircuits(left, parseCircuit(outcome.repair->text, "repaired", budget), PortMatch::Name);
            const ExhaustivePair oracle(pair);
            for (std::size_t output = 0; output < pair.outputs.size(); ++output) {
                ASSERT_TRUE(oracle.outputsAgree(output));
            }
        }
    }
    EXPECT_GT(repaired, 90);
    EXPECT_GT(small, 8 * repaired / 10);
}

TEST(Repair, InBenchAndBlifOnlyTheWrongStatementChanges) {
    const std::string bench = "# mine\r\nINPUT(a)\r\nINPUT(b)\r\nINPUT(c)\r\nOUTPUT(z)\r\np = XOR(a, b)\r\nq = NOR(p, "
                              "c)\r\nz = AND(q, b)\r\n";
    // The wrong wire leaves p and q with no reader.
    EXPECT_EQ(repairedText(bench, withReplaced(bench, "AND(q, b)", "AND(c, b)"), WrittenFormat::Bench), bench);
    const std::string blif =
        ".model m\n.inputs a b c\n.outputs z\n.names a b n\n11 1\n\n# the sum\n.names n c z\n01 1\n10 1\n.end\n";
    EXPECT_EQ(repairedText(blif, withReplaced(blif, "11 1\n", "1- 1\n-1 1\n"), WrittenFormat::Blif), blif);
}

TEST(Repair, MakesNoParityOfThreeWhichAbcCannotRead) {
    const std::string ports = "INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(z)\n";
    const std::string repaired =
        repairedText(ports + "n = XOR(a, b)\nz = XOR(n, c)\n", ports + "z = AND(a, b, c)\n", WrittenFormat::Bench);
    ASSERT_TRUE(repaired.starts_with(ports)) << repaired;
    EXPECT_EQ(repaired.find("OR(a, b, c)"), std::string::npos);
}

TEST(Repair, ACellBecomesAnotherCellOfTheLibraryInsideItsModule) {
    const auto cell = [](const std::string& name, const std::string& function) {
        return "cell(" + name +
               ") { pin(A) { direction: input; } pin(B) { direction: input; } pin(Y) { direction: output; function: "
               "\"" +
               function + "\"; } }\n";
    };
    ReadOptions options;
    options.libraries = {{"l.lib", std::make_shared<const std::string>(
                                       "library(l) {\n" + cell("nand2_1", "!(A*B)") + cell("nor2_1", "!(A+B)") +
                                       cell("nor2_4", "!(A+B)") + cell("xor2_4", "A^B") + "}")}};
    const std::string good =
        "module top(input [1:0] x, input c, output z);\n  wire \\n[0] ;\n  inner u(.p(x), .q(\\n[0] ));\n"
        "  xor2_4 g1 (.A(\\n[0] ), .B(c), .Y(z));\nendmodule\n"
        "module inner(input [1:0] p, output q);\n  nor2_4 g0 (\n    .A(p[0]),\n    .B(p[1]),\n    .Y(q)\n  "
        ");\nendmodule\n";
    EXPECT_EQ(repairedText(good, withReplaced(good, "nor2_4", "xor2_4"), WrittenFormat::Verilog, options), good);
    EXPECT_EQ(repairedText(good, withReplaced(good, ".B(c)", ".B(x[1])"), WrittenFormat::Verilog, options), good);
}

TEST(Repair, WhereNoSmallChangeDoesItCopiesLogicAndKeepsTheRegisters) {
    const auto counter = [](const std::string& next) {
        return "module m(input clk, rst, a, b, c, d, e, output q);\nwire n = " + next +
               ";\n\\$_DFF_PP0_ r(.C(clk), .R(rst), .D(n), .Q(q));\nendmodule\n";
    };
    Budget budget;
    const Circuit left = parseCircuit(counter("(q ^ a ^ b ^ c) & d | (a ^ e) & (b ^ q) & ~d"), "left", budget);
    const Repair kept = repairOf(left, counter("a & q"), WrittenFormat::Verilog).repair.value();
    EXPECT_TRUE(kept.keepsText && kept.changes.size() == 1 && kept.addedCount > 2);
    EXPECT_NE(kept.text.find(".R(rst), .D(n)"), std::string::npos);
    // BENCH has no asynchronous reset, so no such file is equivalent.
    EXPECT_FALSE(repairOf(left, counter("a & q"), WrittenFormat::Bench).repair);
}

TEST(Repair, ManyAddedCellsGetDistinctNames) {
    constexpr int count = 400;
    const auto netlist = [](const std::string& gates) {
        return "module m(input a, b, output z);\n" + gates + "endmodule\n";
    };
    const std::string text = netlist("wire fix_cell1;\n\\$_AND_ fix_cell2(.A(a), .B(b), .Y(z));\n");
    Budget budget;
    const Circuit circuit = parseCircuit(text, "m.v", budget);
    NetlistEdit edit{{namedGate(circuit.netlist, circuit.outputs[0].signal)}, {}};
    for (int index = 0; index < count; ++index) {
        edit.added.push_back({"n" + std::to_string(index), GateOp::Not, {{index == 0 ? "a" : edit.added.back().name}}});
    }
    edit.changed[0].pins[0].name = edit.added.back().name;
    const std::string edited =
        editedText(text, WrittenFormat::Verilog, circuit, edit, CellCatalog({}, circuit.netlist, budget)).value();
    const Circuit result = parseCircuit(edited, "edited.v", budget);
    std::set<std::string> cells{"fix_cell1"};
    for (SignalId gate = 3; gate < result.netlist.endId(); ++gate) {
        cells.insert(result.netlist.origin(gate).site->instance);
    }
    EXPECT_EQ(cells.size(), count + 2U);
    EXPECT_EQ(check(pairCircuits(circuit, result, PortMatch::Name), {}, budget).verdict, Verdict::Equivalent);
}

TEST(VerilogWriter, RegistersWithTheirClocksPinsAndStartValuesReadBackTheSame) {
    Budget budget;
    const Circuit circuit = parseCircuit(
        "module m(input clk, rst, en, input [2:1] d, output [1:0] q, output \\wire );\n(* init = 1'b1 *) wire s;\n"
        "\\$_DFFE_NP1P_ r0(.C(clk), .R(rst), .E(en), .D(d[1]), .Q(q[0]));\n\\$_DLATCH_N_ r1(.E(en), .D(d[2]), "
        ".Q(q[1]));\n"
        "\\$_DFF_P_ r2(.C(clk), .D(q[0]), .Q(s));\nassign \\wire = s ^ q[1];\nendmodule\n",
        "m.v", budget);
    const std::string text = verilogText(circuit);
    EXPECT_TRUE(text.starts_with("module m("));
    EXPECT_NE(text.find("input [2:1] d;"), std::string::npos);
    EXPECT_EQ(check(pairCircuits(circuit, parseCircuit(text, "flat.v", budget), PortMatch::Name), {}, budget).verdict,
              Verdict::Equivalent)
        << text;
}

} // namespace
} // namespace cutscope

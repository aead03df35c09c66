#include "engine/circuit/gate_function.h"
#include "engine/difference/difference.h"
#include "engine/difference/source_map.h"
#include "engine/formats/pairing.h"
#include "engine/formats/read_circuit.h"
#include "engine/relaxation/check.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

struct Analysed {
    explicit Analysed(CircuitPair given) : pair(std::move(given)), result(check(pair, {}, budget)) {
        if (result.verdict == Verdict::Different) {
            difference = analyzeDifference(pair, result, result.counterexample, {}, budget);
        }
    }

    const Suspect& first(Side side) const {
        const std::vector<Suspect>& ranked = difference.suspects.ranked;
        return ranked.at(std::ranges::find(ranked, side, [this](const Suspect& each) { return pair.side(each.gate); }) -
                         ranked.begin());
    }

    Budget budget;
    CircuitPair pair;
    CheckResult result;
    Difference difference;
};

CircuitPair verilogPair(const std::string& left, const std::string& right) {
    Budget budget;
    return pairCircuits(parseCircuit(left, "l.v", budget), parseCircuit(right, "r.v", budget), PortMatch::Name);
}

CircuitPair aluPair() {
    return verilogPair(readFileContent(CUTSCOPE_SOURCE_DIR "/samples/buggy_alu_left.v"),
                       readFileContent(CUTSCOPE_SOURCE_DIR "/samples/buggy_alu_right.v"));
}

// Whether every input has some values of these gates under which the circuits agree.
bool someValuesAlwaysRepair(const CircuitPair& pair, const std::vector<SignalId>& gates) {
    WordLogic logic;
    for (std::size_t input = 0; input < std::size_t{1} << pair.inputs.size(); ++input) {
        Word agreeing = ~Word{0};
        std::vector<Word> values(pair.netlist.endId());
        for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
            values[pair.inputs[index].left] = values[pair.inputs[index].right] = maskOf((input >> index & 1) != 0);
        }
        for (SignalId signal = 1; signal < values.size(); ++signal) {
            if (const auto free = std::ranges::find(gates, signal); free != gates.end()) {
                values[signal] = variableTables.at(free - gates.begin());
            } else if (pair.netlist.op(signal) != GateOp::Input) {
                values[signal] = gateFunction(pair.netlist, signal, logic, [&](std::size_t pin) {
                    return valueOf(values, pair.netlist.fanins(signal)[pin]);
                });
            }
        }
        std::ranges::for_each(
            pair.outputs, [&](const PortPair& output) { agreeing &= ~(values[output.left] ^ values[output.right]); });
        if (agreeing == 0) {
            return false;
        }
    }
    return true;
}

TEST(Suspects, WhatIsCalledProvedIsSoByBruteForceAndLiesInTheSlice) {
    int proved = 0;
    for (unsigned seed = 1; seed < 300; seed += 2) {
        SCOPED_TRACE(seed);
        const Analysed each(seededPair(seed, {7, 30, 4}));
        for (const Suspect& suspect : each.difference.suspects.ranked) {
            proved += suspect.proved ? 1 : 0;
            ASSERT_TRUE(!suspect.proved || someValuesAlwaysRepair(each.pair, {suspect.gate}));
            ASSERT_TRUE(suspect.partner == 0 || someValuesAlwaysRepair(each.pair, {suspect.gate, suspect.partner}));
        }
        const std::vector<SliceNode> nodes = sliceNodes(each.pair, each.difference.slice);
        for (std::size_t index = 0; index < nodes.size(); ++index) {
            ASSERT_TRUE(
                std::ranges::all_of(nodes[index].pins, [&](const SliceNode::Pin& pin) { return pin.node < index; }));
        }
        ASSERT_TRUE(each.difference.suspects.ranked.empty() || std::ranges::any_of(nodes, [&](const SliceNode& node) {
                        return node.kind == SliceNode::Kind::Gate &&
                               node.bits[0] == each.difference.suspects.ranked[0].gate;
                    }));
    }
    EXPECT_GT(proved, 150);
}

TEST(Suspects, AWrongOperatorOnAWordIsOneProvedSuspectAndOneGateOfTheSlice) {
    const Analysed alu(aluPair());
    const Suspect& suspect = alu.first(Side::Right);
    EXPECT_EQ(alu.pair.netlist.origin(suspect.gate).line, 22U);
    EXPECT_EQ(describeSuspect(alu.pair, suspect), "proved to be a repair: XOR in place of OR, in all 8 bits");
    std::vector<std::string> names;
    std::ranges::transform(sliceNodes(alu.pair, alu.difference.slice), std::back_inserter(names), &SliceNode::name);
    for (const char* name : {"u_bitwise/y_xor[7:0]", "a[7:0]", "y[7:0]"}) {
        EXPECT_NE(std::ranges::count(names, name), 0) << name;
    }
}

TEST(Suspects, TwoFaultsAreFoundTogetherAndNeitherIsProvedAlone) {
    const std::string ports =
        "INPUT(a)\nINPUT(b)\nINPUT(c)\nINPUT(d)\nOUTPUT(y)\nOUTPUT(z)\ny = XOR(m, d)\nz = XOR(n, a)\n";
    const Analysed two(benchPair(ports + "m = AND(a, b)\nn = OR(c, d)", ports + "m = NOR(a, b)\nn = OR(b, d)"));
    const std::vector<Suspect>& ranked = two.difference.suspects.ranked;
    ASSERT_EQ(ranked.size(), 2U);
    EXPECT_EQ((std::set{ranked[0].gate, ranked[0].partner}),
              (std::set{signalNamed(two.pair, Side::Right, "m"), signalNamed(two.pair, Side::Right, "n")}));
    EXPECT_FALSE(ranked[0].proved || ranked[1].proved);
}

// With `hide` always 1 both masked outputs would be equal wherever the right one is 0, but its copy would not follow.
TEST(Suspects, NoChangeIsProvedThatOnlyMovesADontCare) {
    const Analysed pair(
        verilogPair("module m(input a, b, c, output y);\nwire hide = a & b;\nassign y = hide ? 1'bx : c;\nendmodule",
                    "module m(input a, b, c, output y);\nassign y = c & ~a;\nendmodule"));
    ASSERT_FALSE(pair.pair.mirrors.empty());
    for (const Suspect& suspect : pair.difference.suspects.ranked) {
        EXPECT_FALSE(suspect.proved && pair.pair.netlist.name(suspect.gate) == "hide");
    }
    EXPECT_TRUE(pair.first(Side::Right).proved);
}

TEST(Divergence, NamesAnInnerNameThatBothSidesShareHoweverInstancesAreSpelt) {
    const std::string top = "module m(input a, b, c, output y);\n";
    const Analysed pair(verilogPair(top + "inner u(a, b, c, y);\nendmodule\nmodule inner(input a, b, c, output "
                                          "y);\nwire tick = a & b;\nassign y = tick & c;\nendmodule",
                                    top + "wire n1 = ~(a & b);\nwire \\u.tick ;\nassign \\u.tick = n1;\nassign y = n1 "
                                          "& c | a & b & 1'b0;\nendmodule"));
    EXPECT_EQ(pair.difference.divergence.value().sharedName, "");
    const Analysed named(
        verilogPair(top + "inner u(a, b, c, y);\nendmodule\nmodule inner(input a, b, c, output y);\nwire tick = a & "
                          "b;\nassign y = tick & c;\nendmodule",
                    top + "wire n1 = a ^ b;\nwire \\u.tick ;\nassign \\u.tick = n1;\nassign y = n1 & c;\nendmodule"));
    EXPECT_EQ(named.difference.divergence.value().sharedName, "u.tick");
}

TEST(Slice, AGateOfManyFaninsIsDrawnWithFewPinsAndFoldsOpenOneByOne) {
    std::string ports = "OUTPUT(z)\n";
    std::string pins = "n0";
    for (int index = 0; index < 300; ++index) {
        const std::string number = std::to_string(index);
        ports.append("INPUT(i").append(number).append(")\nn").append(number).append(" = NOT(i").append(number) += ")\n";
        pins += index == 0 ? "" : ", n" + number;
    }
    Analysed wide(benchPair(ports + "z = OR(" + pins + ")", ports + "z = NOR(" + pins + ")"));
    Slice& slice = wide.difference.slice;
    const std::vector<SliceNode> nodes = sliceNodes(wide.pair, slice);
    EXPECT_LT(nodes.size(), 30U);
    const SliceNode fold = *std::ranges::find(
        nodes, 1U, [](const SliceNode& node) { return node.isFold() && node.bits.size() == 1 ? 1U : 0U; });
    slice.open(wide.pair.netlist, fold.bits);
    EXPECT_EQ(sliceNodes(wide.pair, slice).size(), nodes.size() + 1);
    slice.close(fold.bits[0]);
    EXPECT_EQ(sliceNodes(wide.pair, slice).size(), nodes.size());
}

TEST(SourceMap, GivesALinesGatesTheValuesOfItsNamesAndTheStateOfItsModule) {
    const Analysed alu(aluPair());
    const SourceMap map(alu.pair);
    const SourceKey right{Side::Right, "r.v"};
    EXPECT_EQ(map.signalsOn(right, 22).size(), 8U);
    Input input(alu.pair.inputs.size());
    for (std::size_t index = 0; index < input.size(); ++index) {
        input[index] = alu.pair.inputs[index].name == "a[0]" || alu.pair.inputs[index].name == "b[5]";
    }
    const std::vector<bool> values = replay(alu.pair, input);
    EXPECT_EQ(map.valuesOf(right, 22, "b", values), std::vector<std::string>{"u_bitwise/b[7:0] = 0x20"});
    EXPECT_EQ(map.valuesOf(right, 22, "y_xor", values), std::vector<std::string>{"u_bitwise/y_xor[7:0] = 0x21"});
    EXPECT_EQ(map.valuesOf(right, 6, "sum[5]", values), std::vector<std::string>{"sum[5] = 1"});
    EXPECT_TRUE(map.valuesOf(right, 22, "sum", values).empty());

    std::map<std::string, ModuleState> states;
    for (const ModuleSummary& module : summarizeModules(alu.pair, alu.result, std::span(&alu.first(Side::Right), 1))) {
        states[module.instance] = module.state;
    }
    EXPECT_EQ(states.at("u_adder"), ModuleState::Proved);
    EXPECT_EQ(states.at("u_bitwise"), ModuleState::Suspected);
}

} // namespace
} // namespace cutscope

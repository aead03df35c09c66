#include "engine/circuit/factored_lowering.h"
#include "engine/circuit/lowering.h"
#include "tests/support/random_graphs.h"

#include <gtest/gtest.h>

namespace cutscope {

TEST(FactoredLowering, GivesEachGateItsFunctionInAnyOrderOfPinsAndRows) {
    Random random;
    for (int round = 0; round < 400; ++round) {
        Netlist netlist;
        Aig aig(10);
        std::vector<Edge> edges(1);
        std::vector<Literal> pins;
        for (std::size_t index = 0; index < 10; ++index) {
            edges.push_back(Aig::input(index));
            pins.emplace_back(netlist.addInput("x"), random() % 2 == 0);
        }
        pins.resize(round % 4 == 0 ? 10 : 1 + random() % 10);
        Cover cover{std::vector<std::string>(random() % 12), random() % 2 == 0};
        for (std::string& cube : cover.cubes) {
            std::generate_n(std::back_inserter(cube), pins.size(), [&] { return "01--"[random() % 4]; });
        }
        const GateOp op =
            std::array{GateOp::And, GateOp::Nand, GateOp::Or, GateOp::Nor, GateOp::Xor, GateOp::Xnor}[random() % 6];
        const auto add = [&] {
            return round % 4 == 0 ? netlist.addGate("z", op, pins) : netlist.addCover("z", pins, cover);
        };
        const SignalId gate = add();
        const Edge plain = lowerGate(netlist, gate, edges, aig);
        const Edge factored = lowerFactored(netlist, gate, edges, aig);
        for (const std::vector<bool>& values : valuesOfGraph(aig)) {
            ASSERT_EQ(values[plain.variable()] != plain.negated(), values[factored.variable()] != factored.negated())
                << round;
        }
        round % 4 == 0 ? std::reverse(pins.begin(), pins.end()) : std::reverse(cover.cubes.begin(), cover.cubes.end());
        ASSERT_EQ(lowerFactored(netlist, add(), edges, aig), factored) << round;
    }
}

} // namespace cutscope

#include "engine/formats/read_circuit.h"
#include "engine/formats/sketch.h"

#include <gtest/gtest.h>
#include <random>
#include <tuple>

namespace cutscope {
namespace {

const std::string sketchedAdder = "INPUT(a)\nINPUT(b)\nOUTPUT(z)\n# the carry\nc = and(a, b)  # so far\nz = OR(c, a)\n";

TEST(Sketch, ChangesOneLineAndNegatesAPinAndBack) {
    const Sketch sketch = Sketch::of(sketchedAdder).value();
    SketchGate gate = sketch.gate("c");
    gate.pins[1].negated = true;
    const Sketch negated = sketch.with(gate);
    EXPECT_EQ(
        negated.text(),
        "INPUT(a)\nINPUT(b)\nOUTPUT(z)\n# the carry\nb_not = NOT(b)\nc = AND(a, b_not)  # so far\nz = OR(c, a)\n");
    EXPECT_EQ(negated.gate("c"), gate);
    EXPECT_EQ(negated.changedSince(sketch), std::vector<std::string>{"c"});
    EXPECT_EQ(negated.with(sketch.gate("c")).text().find("b_not"), std::string::npos);
}

TEST(Sketch, NamesTheGatesOfALoopAndADanglingPin) {
    const Sketch sketch = Sketch::of(sketchedAdder).value();
    const std::vector<SketchFault> loop = sketch.with({"c", "AND", {{"a"}, {"z", true}}}).faults();
    ASSERT_EQ(loop.size(), 2);
    EXPECT_TRUE(loop[0].isLoop && loop[1].isLoop);
    const std::vector<SketchFault> dangling = sketch.with({"c", ""}).faults();
    ASSERT_EQ(dangling.size(), 1);
    EXPECT_EQ(std::tuple(dangling[0].gate, dangling[0].line, dangling[0].isLoop), std::tuple("z", 5U, false));
}

TEST(Sketch, KeepsEachRandomEditAndReadsWheneverItHasNoFault) {
    int read = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        std::mt19937 random(seed);
        Sketch sketch = Sketch::of(sketchedAdder).value();
        for (int edit = 0; edit < 25; ++edit) {
            const std::vector<std::string> names = sketch.names();
            const SketchType type = sketchTypes()[random() % sketchTypes().size()];
            SketchGate gate{names.empty() || random() % 3 == 0 ? sketch.unusedName("g")
                                                               : names[random() % names.size()],
                            std::string(type.name),
                            {},
                            random() % 2 == 0};
            while (gate.pins.size() < type.fewestPins) {
                gate.pins.push_back({names.empty() ? "a" : names[random() % names.size()], random() % 3 == 0});
            }
            gate = random() % 8 == 0 ? SketchGate{gate.name, ""} : gate;
            const Sketch next = sketch.with(gate);
            ASSERT_EQ(next.gate(gate.name), gate) << next.text();
            for (const std::string& name : names) {
                ASSERT_TRUE(name == gate.name || next.gate(name) == sketch.gate(name)) << name << '\n' << next.text();
            }
            if (next.faults().empty() && next.text().find("OUTPUT") != std::string::npos) {
                Budget budget;
                ASSERT_NO_THROW(parseCircuit(next.text(), "sketch.bench", budget)) << next.text();
                sketch = next;
                ++read;
            }
        }
    }
    EXPECT_GT(read, 500);
}

} // namespace
} // namespace cutscope

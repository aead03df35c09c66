#include "engine/pqe/qdimacs.h"
#include "engine/pqe/qdimacs_edit.h"

#include <gtest/gtest.h>
#include <random>

namespace cutscope {

TEST(QdimacsEdit, ATickChangesOneListAndKeepsItsComment) {
    const std::string text = "c why\nc take-out 2 0 c the second\np cnf 2 2\ne  2 0 c inner\n1 2 0\n-2 0\n";
    EXPECT_EQ(withTakenOut(text, 1, true, 2),
              "c why\nc take-out 1 2 0 c the second\np cnf 2 2\ne  2 0 c inner\n1 2 0\n-2 0\n");
    EXPECT_EQ(withQuantified(text, 2, false),
              "c why\nc take-out 2 0 c the second\np cnf 2 2\ne 0 c inner\n1 2 0\n-2 0\n");
    EXPECT_EQ(withQuantified(text, 2, true), text);
}

TEST(QdimacsEdit, AnyRunOfTicksReadsBackAsTicked) {
    std::mt19937 random(1);
    for (std::string text : {"p cnf 3 3\n1 2 0 -2 3 0\n-1\n-3 0", "p cnf 3 3 c note\r\n1 0\r\n2 0\r\n3 0\r\n%\r\ne 1 0",
                             "c take-out 1\n p cnf 3 3\ne +1 2\ne 2 0\ne\n1 0\nc take-out 1 3 0\n2 0\n3 0\n"}) {
        Budget budget;
        PqeProblem expected = parseQdimacs(text, "text", budget).problem;
        for (int tick = 0; tick < 60; ++tick) {
            const std::uint32_t number = 1 + random() % 3;
            const bool on = random() % 2 == 0;
            if (random() % 2 == 0) {
                expected.takenOut[number - 1] = on;
                text = withTakenOut(text, number, on, 3);
            } else {
                expected.quantified[number] = on;
                text = withQuantified(text, number, on);
            }
            ASSERT_EQ(parseQdimacs(text, "text", budget).problem, expected) << text;
        }
    }
}

} // namespace cutscope

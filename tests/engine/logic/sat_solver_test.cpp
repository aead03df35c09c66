#include "engine/logic/sat_solver.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

SatSolver pigeonholes(Variable holes) {
    SatSolver solver;
    for (Variable pigeon = 0; pigeon <= holes; ++pigeon) {
        Clause somewhere;
        for (Variable hole = 1; hole <= holes; ++hole) {
            somewhere.emplace_back(pigeon * holes + hole);
            for (Variable other = 0; other < pigeon; ++other) {
                solver.add({~somewhere.back(), Literal(other * holes + hole, true)});
            }
        }
        solver.add(somewhere);
    }
    return solver;
}

TEST(SatSolver, GivesModelsAndMinimalCores) {
    const Literal a(1);
    const Literal b(2);
    const Literal c(3);
    SatSolver solver;
    solver.add({~a, ~b, Literal::constant(false)});
    solver.add({~c, Literal::constant(true)});
    Budget budget;
    const SatResult model = solver.solve(std::array{a, c}, budget);
    EXPECT_TRUE(model.satisfiable() && model.holds(~b) && model.holds(c) && model.holds(~Literal(99)));
    EXPECT_EQ(solver.minimizeCore({a, c, b}, budget), (std::vector{a, b}));
    EXPECT_TRUE(solver.solve(std::array{Literal::constant(false)}, budget).unsatisfiable());
}

TEST(SatSolver, GivesUpAtEachKindOfLimit) {
    SatSolver solver = pigeonholes(12);
    Budget whole;
    EXPECT_EQ(solver.solve({}, whole, 10).verdict, SatVerdict::Unknown);
    Budget part = whole.share(100);
    EXPECT_EQ(solver.solve({}, part).verdict, SatVerdict::Unknown);
    EXPECT_EQ(part.limitHit(), Limit::Steps);
    EXPECT_FALSE(whole.exhausted());
    Budget timed({}, 0.01);
    EXPECT_EQ(solver.solve({}, timed).verdict, SatVerdict::Unknown);
    EXPECT_EQ(timed.limitHit(), Limit::Time);
}

} // namespace
} // namespace cutscope

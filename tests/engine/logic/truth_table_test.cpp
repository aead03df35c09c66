#include "engine/logic/truth_table.h"

#include <gtest/gtest.h>

#include <random>

namespace cutscope {
namespace {

TEST(TruthTable, ACoverIsItsFunction) {
    std::mt19937_64 random(1);
    for (int round = 0; round < 500; ++round) {
        TruthTable drawn = random();
        drawn |= random();
        drawn &= random();
        const TruthTable table = round < 2 ? -static_cast<TruthTable>(round) : drawn;
        TruthTable sum = 0;
        for (const Cube cube : irredundantCover(table)) {
            for (unsigned row = 0; row < 64; ++row) {
                sum |= (row & cube.positive) == cube.positive && (row & cube.negative) == 0 ? TruthTable{1} << row : 0;
            }
        }
        ASSERT_EQ(sum, table);
        ASSERT_EQ(coverSize(table), irredundantCover(table).size());
    }
}

TEST(TruthTable, CompositionLooksEachRowUp) {
    std::mt19937_64 random(2);
    const TruthTable table = random();
    const std::array<TruthTable, 6> arguments{random(), random(), random(), random(), random(), random()};
    for (unsigned row = 0; row < 64; ++row) {
        unsigned inner = 0;
        for (unsigned index = 0; index < 6; ++index) {
            inner |= (arguments[index] >> row & 1) << index;
        }
        ASSERT_EQ(compose(table, arguments) >> row & 1, table >> inner & 1);
    }
}

} // namespace
} // namespace cutscope

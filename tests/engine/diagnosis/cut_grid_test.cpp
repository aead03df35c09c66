#include "engine/diagnosis/cut_grid.h"
#include "engine/relaxation/check.h"
#include "tests/support/exhaustive_pair.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

std::size_t numberUnder(const ExhaustivePair& oracle, std::size_t input, const std::vector<SignalId>& onCut) {
    std::size_t number = 0;
    std::ranges::for_each(onCut, [&](SignalId signal) { number = 2 * number + (oracle.value(input, signal) ? 1 : 0); });
    return number;
}

TEST(CutGrid, ClassesEveryCellAsBruteForceDoesAndAnExactFormulaRulesOutWhatItMust) {
    std::map<CellSource, int> seen;
    for (unsigned seed = 0; seed < 120; ++seed) {
        SCOPED_TRACE(seed);
        const CircuitPair pair = seededPair(seed, {4, 10, 2});
        const ExhaustivePair oracle(pair);
        Budget budget;
        const CheckResult result = check(pair, {}, budget);
        for (CutIndex cut = 0; cut < result.cuts->count; ++cut) {
            const std::optional<CutGrid> grid = CutGrid::of(pair, *result.cuts, cut, budget);
            if (!grid) {
                continue;
            }
            const auto cellUnder = [&](std::size_t left, std::size_t right) {
                return GridCell{numberUnder(oracle, left, grid->signalsOf(Side::Left)),
                                numberUnder(oracle, right, grid->signalsOf(Side::Right))};
            };
            std::map<GridCell, CellSource> truth;
            for (std::size_t left = 0; left < oracle.inputCount(); ++left) {
                for (std::size_t right = 0; right < oracle.inputCount(); ++right) {
                    truth.try_emplace(cellUnder(left, right), CellSource::UnequalInputs);
                }
                truth[cellUnder(left, left)] = CellSource::EqualInputs;
            }
            const Cnf formula = result.clausesOn(cut);
            for (const GridCell cell : grid->cells()) {
                const CellSource source = truth.contains(cell) ? truth[cell] : CellSource::NoInputs;
                ++seen[source];
                ASSERT_EQ(grid->source(cell), source);
                ASSERT_TRUE(source != CellSource::EqualInputs || !grid->isRuledOut(cell, formula));
                ASSERT_TRUE(source != CellSource::UnequalInputs || result.summaries[cut].status != CutStatus::Exact ||
                            grid->isRuledOut(cell, formula));
                const auto inputs = grid->inputsOf(cell);
                ASSERT_TRUE(!inputs || cellUnder(ExhaustivePair::inputOf((*inputs)[0]),
                                                 ExhaustivePair::inputOf((*inputs)[1])) == cell);
            }
        }
    }
    EXPECT_TRUE(seen.size() == 3 && std::ranges::all_of(seen, [](const auto& entry) { return entry.second > 500; }));
}

} // namespace
} // namespace cutscope

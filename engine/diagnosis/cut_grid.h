#pragma once

#include "engine/relaxation/check_result.h"

#include <map>

namespace cutscope {

// Which inputs give some values to the signals of a cut.
enum class CellSource : std::uint8_t {
    EqualInputs,   // a boundary formula must allow them
    UnequalInputs, // only such; a boundary formula must rule them out
    NoInputs,      // it may do either
};

// A value for each signal of the cut: by side, a number whose highest bit is that side's first signal.
using GridCell = std::array<std::size_t, 2>;

// All the values of a small cut, as the paper's definition of a boundary formula classes them.
class CutGrid {
public:
    static constexpr std::size_t mostSignalsOfASide = 5;

    // Nothing if a side has more signals on the cut, or the budget ends.
    static std::optional<CutGrid> of(const CircuitPair& pair, const Cuts& cuts, CutIndex cut, Budget& budget);

    const std::vector<SignalId>& signalsOf(Side side) const { return m_signals[indexOf(side)]; }
    std::size_t valueCount(Side side) const { return std::size_t{1} << signalsOf(side).size(); }
    std::vector<GridCell> cells() const;

    CellSource source(GridCell cell) const;
    // An input for each circuit that gives the cell, and one for both if there is such.
    std::optional<std::array<std::vector<bool>, 2>> inputsOf(GridCell cell) const;
    // The signal lies on the cut, as do those of the clauses.
    bool value(GridCell cell, SignalId signal) const;
    bool isRuledOut(GridCell cell, const Cnf& clauses) const;

private:
    std::array<std::vector<SignalId>, 2> m_signals;
    std::map<GridCell, std::vector<bool>> m_equalInputs;
};

} // namespace cutscope

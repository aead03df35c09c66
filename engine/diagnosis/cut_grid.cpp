#include "engine/diagnosis/cut_grid.h"

#include "engine/circuit/aig_encoder.h"
#include "engine/circuit/lowering.h"

#include <algorithm>

namespace cutscope {

std::optional<CutGrid> CutGrid::of(const CircuitPair& pair, const Cuts& cuts, CutIndex cut, Budget& budget) {
    CutGrid grid;
    const std::vector<SignalId> onCut = cuts.signalsOn(cut);
    std::ranges::for_each(onCut,
                          [&](SignalId signal) { grid.m_signals[indexOf(pair.side(signal))].push_back(signal); });
    if (std::max(grid.m_signals[0].size(), grid.m_signals[1].size()) > mostSignalsOfASide) {
        return std::nullopt;
    }
    Aig aig(pair.inputs.size());
    std::vector<Edge> inputs;
    while (inputs.size() < pair.inputs.size()) {
        inputs.push_back(Aig::input(inputs.size()));
    }
    const std::vector<Edge> edges = lowerGates(pair, coneOf(pair.netlist, onCut), inputs, inputs, aig);
    AigEncoder encoder(aig, SatWorkload::ManyEasyCalls);
    std::vector<Literal> literals;
    std::ranges::transform(onCut, std::back_inserter(literals),
                           [&](SignalId signal) { return encoder.encode(edges[signal]); });
    SatResult answer = encoder.solver().solve({}, budget);
    for (; answer.satisfiable(); answer = encoder.solver().solve({}, budget)) {
        GridCell cell{};
        Clause another;
        for (std::size_t at = 0; at < onCut.size(); ++at) {
            std::size_t& number = cell[indexOf(pair.side(onCut[at]))];
            number = 2 * number + (answer.holds(literals[at]) ? 1 : 0);
            another.push_back(literals[at] ^ answer.holds(literals[at]));
        }
        std::vector<bool>& input = grid.m_equalInputs[cell];
        for (const std::optional<bool> value : encoder.inputsOf(answer)) {
            input.push_back(value.value_or(false));
        }
        encoder.solver().add(another);
    }
    return answer.unsatisfiable() ? std::optional(std::move(grid)) : std::nullopt;
}

std::vector<GridCell> CutGrid::cells() const {
    std::vector<GridCell> all;
    for (std::size_t left = 0; left < valueCount(Side::Left); ++left) {
        for (std::size_t right = 0; right < valueCount(Side::Right); ++right) {
            all.push_back({left, right});
        }
    }
    return all;
}

CellSource CutGrid::source(GridCell cell) const {
    return m_equalInputs.contains(cell) ? CellSource::EqualInputs
           : inputsOf(cell)             ? CellSource::UnequalInputs
                                        : CellSource::NoInputs;
}

// Any input can be given to both circuits, so a side takes just those values that it takes under equal inputs.
std::optional<std::array<std::vector<bool>, 2>> CutGrid::inputsOf(GridCell cell) const {
    if (const auto both = m_equalInputs.find(cell); both != m_equalInputs.end()) {
        return std::array{both->second, both->second};
    }
    const auto giving = [&](std::size_t side) {
        return std::ranges::find(m_equalInputs, cell[side], [side](const auto& entry) { return entry.first[side]; });
    };
    const auto left = giving(0);
    const auto right = giving(1);
    return left == m_equalInputs.end() || right == m_equalInputs.end()
               ? std::nullopt
               : std::optional(std::array{left->second, right->second});
}

bool CutGrid::value(GridCell cell, SignalId signal) const {
    const std::size_t side = std::ranges::binary_search(m_signals[0], signal) ? 0 : 1;
    return (cell[side] >> (m_signals[side].end() - std::ranges::find(m_signals[side], signal) - 1) & 1) != 0;
}

bool CutGrid::isRuledOut(GridCell cell, const Cnf& clauses) const {
    const auto isFalse = [&](Literal literal) { return value(cell, literal.variable()) == literal.negated(); };
    return std::ranges::any_of(clauses, [&](const Clause& clause) { return std::ranges::all_of(clause, isFalse); });
}

} // namespace cutscope

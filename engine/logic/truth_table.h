#pragma once

#include "engine/logic/literal.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace cutscope {

// A function of six variables, the first being the lowest bit of a row. One of fewer variables ignores the rest.
using TruthTable = std::uint64_t;

constexpr std::size_t tableVariables = 6;
constexpr std::array<TruthTable, tableVariables> variableTables{0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc,
                                                                0xf0f0f0f0f0f0f0f0, 0xff00ff00ff00ff00,
                                                                0xffff0000ffff0000, 0xffffffff00000000};

TruthTable cofactor(TruthTable table, std::size_t variable, bool value);

inline bool dependsOn(TruthTable table, std::size_t variable) {
    return cofactor(table, variable, false) != cofactor(table, variable, true);
}

// Puts the given functions in place of the table's first variables, which must be all that it depends on.
TruthTable compose(TruthTable table, std::span<const TruthTable> arguments);

// A product of literals, as masks over the variables.
struct Cube {
    std::uint8_t positive = 0;
    std::uint8_t negative = 0;
};

// A sum of products from which no cube and no literal can be dropped (Minato and Morreale).
std::vector<Cube> irredundantCover(TruthTable table);
std::size_t coverSize(TruthTable table);

// The clauses that say that `output` is this function of the arguments.
Cnf definitionClauses(Literal output, TruthTable table, std::span<const Literal> arguments);

} // namespace cutscope

#include "engine/logic/truth_table.h"

namespace cutscope {

namespace {

// Emits cubes, each extending `prefix`, whose sum lies between the bounds, and returns that sum.
template <typename Emit>
TruthTable coverBetween(TruthTable lower, TruthTable upper, std::size_t variables, Cube prefix, const Emit& emit) {
    if (lower == 0) {
        return 0;
    }
    if (upper == ~TruthTable{0}) {
        emit(prefix);
        return upper;
    }
    const std::size_t top = variables - 1;
    const TruthTable lower0 = cofactor(lower, top, false);
    const TruthTable lower1 = cofactor(lower, top, true);
    const TruthTable upper0 = cofactor(upper, top, false);
    const TruthTable upper1 = cofactor(upper, top, true);
    Cube low = prefix;
    Cube high = prefix;
    low.negative |= 1U << top;
    high.positive |= 1U << top;
    const TruthTable sum0 = coverBetween(lower0 & ~upper1, upper0, top, low, emit);
    const TruthTable sum1 = coverBetween(lower1 & ~upper0, upper1, top, high, emit);
    const TruthTable both = coverBetween((lower0 & ~sum0) | (lower1 & ~sum1), upper0 & upper1, top, prefix, emit);
    return (sum0 & ~variableTables[top]) | (sum1 & variableTables[top]) | both;
}

} // namespace

TruthTable cofactor(TruthTable table, std::size_t variable, bool value) {
    const unsigned shift = 1U << variable;
    const TruthTable half = (value ? table >> shift : table) & ~variableTables[variable];
    return half | (half << shift);
}

TruthTable compose(TruthTable table, std::span<const TruthTable> arguments) {
    if (table == 0 || table == ~TruthTable{0}) {
        return table;
    }
    const std::size_t top = arguments.size() - 1;
    const TruthTable high = compose(cofactor(table, top, true), arguments.first(top));
    const TruthTable low = compose(cofactor(table, top, false), arguments.first(top));
    return (arguments[top] & high) | (~arguments[top] & low);
}

std::vector<Cube> irredundantCover(TruthTable table) {
    std::vector<Cube> cubes;
    coverBetween(table, table, tableVariables, {}, [&](Cube cube) { cubes.push_back(cube); });
    return cubes;
}

std::size_t coverSize(TruthTable table) {
    std::size_t size = 0;
    coverBetween(table, table, tableVariables, {}, [&](Cube) { ++size; });
    return size;
}

Cnf definitionClauses(Literal output, TruthTable table, std::span<const Literal> arguments) {
    Cnf clauses;
    for (const bool value : {true, false}) {
        for (const Cube cube : irredundantCover(value ? table : ~table)) {
            Clause& clause = clauses.emplace_back(Clause{output ^ !value});
            for (std::size_t index = 0; index < arguments.size(); ++index) {
                if (((cube.positive | cube.negative) >> index & 1) != 0) {
                    clause.push_back(arguments[index] ^ ((cube.positive >> index & 1) != 0));
                }
            }
        }
    }
    return clauses;
}

} // namespace cutscope

#include "engine/formats/plain_gates.h"

#include <algorithm>
#include <array>
#include <bit>

namespace cutscope {

namespace {

struct PlainGate {
    GateOp op = GateOp::Const0;
    std::vector<NetLiteral> fanins;
};

constexpr std::array<std::uint64_t, 6> columnTables{0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
                                                    0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};

PlainGate constantGate(bool value) {
    return {value ? GateOp::Const1 : GateOp::Const0, {}};
}

// The gate that has `value` where all the literals hold. De Morgan's law saves negations when all are negated.
PlainGate conjunctionGate(std::vector<NetLiteral> literals, bool value) {
    if (literals.empty()) {
        return constantGate(value);
    }
    if (literals.size() == 1) {
        return {literals[0].negated() == value ? GateOp::Not : GateOp::Buf, {NetLiteral(literals[0].variable())}};
    }
    if (!std::ranges::all_of(literals, &NetLiteral::negated)) {
        return {value ? GateOp::And : GateOp::Nand, std::move(literals)};
    }
    for (NetLiteral& literal : literals) {
        literal = ~literal;
    }
    return {value ? GateOp::Nor : GateOp::Or, std::move(literals)};
}

PlainGate disjunctionGate(std::vector<NetLiteral> literals, bool value) {
    if (literals.size() > 1 && !std::ranges::all_of(literals, &NetLiteral::negated)) {
        return {value ? GateOp::Or : GateOp::Nor, std::move(literals)};
    }
    for (NetLiteral& literal : literals) {
        literal = ~literal;
    }
    return conjunctionGate(std::move(literals), !value);
}

// One cube is a conjunction, and cubes of one literal each are a disjunction, however wide they are.
std::optional<PlainGate> gateByShape(std::span<const NetLiteral> fanins, const Cover& cover) {
    std::vector<NetLiteral> literals;
    for (const std::string& cube : cover.cubes) {
        const std::size_t before = literals.size();
        for (std::size_t i = 0; i < cube.size(); ++i) {
            if (cube[i] != '-') {
                literals.push_back(fanins[i] ^ (cube[i] == '0'));
            }
        }
        if (literals.size() == before) {
            return constantGate(cover.value);
        }
        if (cover.cubes.size() > 1 && literals.size() > before + 1) {
            return std::nullopt;
        }
    }
    return cover.cubes.size() == 1 ? conjunctionGate(std::move(literals), cover.value)
                                   : disjunctionGate(std::move(literals), cover.value);
}

std::uint64_t truthTableOf(const Cover& cover) {
    std::uint64_t table = 0;
    for (const std::string& cube : cover.cubes) {
        std::uint64_t rows = ~std::uint64_t{0};
        for (std::size_t i = 0; i < cube.size(); ++i) {
            if (cube[i] != '-') {
                rows &= cube[i] == '1' ? columnTables[i] : ~columnTables[i];
            }
        }
        table |= rows;
    }
    return cover.value ? table : ~table;
}

std::optional<PlainGate> gateByFunction(std::span<const NetLiteral> fanins, std::uint64_t table) {
    std::vector<std::size_t> support;
    std::vector<NetLiteral> read;
    std::uint64_t parity = 0;
    for (std::size_t i = 0; i < fanins.size(); ++i) {
        if (((table ^ table << (1U << i)) & columnTables[i]) != 0) {
            support.push_back(i);
            read.push_back(fanins[i]);
            parity ^= columnTables[i];
        }
    }
    for (const bool value : {true, false}) {
        const std::uint64_t rows = value ? table : ~table;
        if (std::popcount(rows) == 64 >> support.size()) {
            for (std::size_t i = 0; i < support.size(); ++i) {
                read[i] = read[i] ^ ((rows & columnTables[support[i]]) == 0);
            }
            return conjunctionGate(std::move(read), value);
        }
        if (rows == parity && support.size() > 1) {
            return PlainGate{value ? GateOp::Xor : GateOp::Xnor, std::move(read)};
        }
    }
    for (bool more = support.size() == 3; more; more = std::ranges::next_permutation(support).found) {
        const std::uint64_t select = columnTables[support[0]];
        if (table == ((select & columnTables[support[1]]) | (~select & columnTables[support[2]]))) {
            return PlainGate{GateOp::Mux, {fanins[support[0]], fanins[support[1]], fanins[support[2]]}};
        }
    }
    return std::nullopt;
}

} // namespace

void addTable(Module& module, ModuleNet net, std::span<const NetLiteral> fanins, const Cover& cover, LineNumber line) {
    std::optional<PlainGate> gate = gateByShape(fanins, cover);
    if (!gate && fanins.size() <= columnTables.size()) {
        gate = gateByFunction(fanins, truthTableOf(cover));
    }
    if (gate) {
        module.addGate(net, gate->op, gate->fanins, line);
    } else {
        module.addCover(net, fanins, cover, line);
    }
}

} // namespace cutscope

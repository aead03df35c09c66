#include "engine/sequential/register_tables.h"

#include "engine/circuit/lowering.h"

#include <algorithm>
#include <set>

namespace cutscope {

namespace {

constexpr std::size_t mostRegistersInAPool = 40;
constexpr std::size_t mostTables = 200;

// The distinct values that some registers have had together, the first being the lowest bit.
std::vector<Word> rowsOf(std::span<const std::size_t> latches, const std::vector<std::vector<Word>>& states) {
    std::vector<Word> rows;
    for (const std::vector<Word>& cycle : states) {
        for (unsigned lane = 0; lane < 64; ++lane) {
            Word& row = rows.emplace_back();
            for (std::size_t bit = 0; bit < latches.size(); ++bit) {
                row |= (cycle[latches[bit]] >> lane & 1) << bit;
            }
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

// Those of the pool that the latch is a function of, the last being the first to go. Nothing if it is none of a few.
std::optional<std::vector<std::size_t>> supportIn(std::vector<std::size_t> pool, std::size_t latch,
                                                  const std::vector<std::vector<Word>>& states) {
    pool.insert(pool.begin(), latch);
    std::vector<Word> rows = rowsOf(pool, states);
    const auto decidesIt = [&rows](Word dropped) {
        std::vector<Word> rest = rows;
        std::ranges::for_each(rest, [dropped](Word& row) { row &= ~dropped; });
        std::ranges::sort(rest);
        rest.erase(std::unique(rest.begin(), rest.end()), rest.end());
        const bool decides =
            std::ranges::adjacent_find(rest, [](Word a, Word b) { return (a ^ b) == 1; }) == rest.end();
        rows = decides ? std::move(rest) : rows;
        return decides;
    };
    std::vector<std::size_t> support;
    for (std::size_t bit = pool.size(); bit-- > 1 && support.size() < tableVariables;) {
        support.insert(support.begin(), decidesIt(Word{1} << bit) ? 0 : 1, pool[bit]);
    }
    return support.size() < tableVariables && !support.empty() && decidesIt(0) ? std::optional(support) : std::nullopt;
}

// A side's unmatched registers, and then those that their next values read.
std::vector<std::size_t> poolOf(const CircuitPair& pair, std::vector<std::size_t> unmatched) {
    const std::vector<Register>& registers = pair.machine.value().registers;
    std::vector<SignalId> nexts;
    std::ranges::transform(unmatched, std::back_inserter(nexts),
                           [&](std::size_t latch) { return registers[latch].next; });
    const std::vector<SignalId> cone = coneOf(pair.netlist, nexts);
    for (std::size_t latch = 0; latch < registers.size() && unmatched.size() < mostRegistersInAPool; ++latch) {
        if (std::ranges::binary_search(cone, registers[latch].state) && std::ranges::count(unmatched, latch) == 0) {
            unmatched.push_back(latch);
        }
    }
    unmatched.resize(std::min(unmatched.size(), mostRegistersInAPool));
    return unmatched;
}

RegisterTable tableOf(const CircuitPair& pair, Product& product, std::span<const std::size_t> latches,
                      const std::vector<std::vector<Word>>& states) {
    RegisterTable table;
    std::ranges::transform(latches, std::back_inserter(table.registers),
                           [&](std::size_t latch) { return pair.machine.value().registers[latch].state; });
    std::ranges::for_each(rowsOf(latches, states), [&](Word row) { table.seen |= TruthTable{1} << row; });
    for (unsigned row = 0; row < 1U << latches.size(); ++row) {
        Clause elsewhere;
        for (std::size_t bit = 0; bit < latches.size(); ++bit) {
            elsewhere.emplace_back(table.registers[bit], (row >> bit & 1) != 0);
        }
        if ((table.seen >> row & 1) == 0) {
            table.rowGates.emplace_back(row, product.addViolation({elsewhere}));
        }
    }
    return table;
}

} // namespace

std::vector<RegisterTable> proposeTables(const CircuitPair& pair, Product& product, const Classes& classes,
                                         const std::vector<std::vector<Word>>& states, Budget& budget) {
    const std::vector<Register>& registers = pair.machine.value().registers;
    const auto classOf = [&](std::size_t latch) {
        return classes.equals()[product.circuit.latches[latch].state].variable();
    };
    std::set<std::pair<SignalId, Side>> present;
    for (std::size_t latch = 0; latch < registers.size(); ++latch) {
        present.emplace(classOf(latch), pair.side(registers[latch].state));
    }
    std::array<std::vector<std::size_t>, 2> unmatched;
    for (std::size_t latch = 0; latch < registers.size(); ++latch) {
        if (const Side side = pair.side(registers[latch].state);
            classOf(latch) != 0 && !present.contains({classOf(latch), opposite(side)})) {
            unmatched[indexOf(side)].push_back(latch);
        }
    }
    std::vector<RegisterTable> tables;
    for (const Side side : {Side::Right, Side::Left}) {
        const std::vector<std::size_t> pool = poolOf(pair, unmatched[indexOf(opposite(side))]);
        const std::vector<std::size_t>& own = unmatched[indexOf(side)];
        for (const std::size_t latch : std::span(own).first(std::min(own.size(), mostTables))) {
            if (auto support = budget.exhausted() ? std::nullopt : supportIn(pool, latch, states)) {
                std::ranges::sort(*support);
                support->push_back(latch);
                tables.push_back(tableOf(pair, product, *support, states));
            }
        }
    }
    return tables;
}

} // namespace cutscope

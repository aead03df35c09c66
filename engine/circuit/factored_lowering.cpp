#include "engine/circuit/factored_lowering.h"

#include "engine/circuit/gate_function.h"
#include "engine/circuit/lowering.h"
#include "engine/circuit/patterns.h"
#include "engine/logic/truth_table.h"

#include <algorithm>
#include <map>

namespace cutscope {

namespace {

// Up to here a gate keeps the order of its fan-ins, which the other circuit is likely to share.
constexpr std::size_t widestOrderedGate = 8;
// Each level takes a frame of the stack.
constexpr int deepestFactoring = 64;

using Product = std::vector<Edge>;

Edge balancedProduct(Product factors, Aig& aig) {
    std::ranges::sort(factors);
    for (std::size_t next = 0; next + 1 < factors.size(); next += 2) {
        factors.push_back(aig.conjunction(factors[next], factors[next + 1]));
    }
    return factors.empty() ? Aig::constant(true) : factors.back();
}

// Each product goes with the one of its factors that most products have.
Edge factoredSum(std::vector<Product> products, Aig& aig, int depth = 0) {
    Product all;
    for (const Product& product : products) {
        all.insert(all.end(), product.begin(), product.end());
    }
    std::ranges::sort(all);
    std::vector<std::pair<Edge, int>> counts;
    for (const Edge factor : all) {
        ++(counts.empty() || counts.back().first != factor ? counts.emplace_back(factor, 0) : counts.back()).second;
    }
    const auto rankOf = [&](Edge factor) {
        return std::pair(std::ranges::lower_bound(counts, std::pair(factor, 0))->second, factor);
    };
    std::map<Edge, std::vector<Product>> quotients;
    Product negatedTerms;
    for (Product& product : products) {
        const auto best = std::ranges::max_element(product, {}, rankOf);
        if (best == product.end() || rankOf(*best).first == 1 || depth == deepestFactoring) {
            negatedTerms.push_back(~balancedProduct(std::move(product), aig));
        } else {
            std::vector<Product>& quotient = quotients[*best];
            product.erase(best);
            quotient.push_back(std::move(product));
        }
    }
    for (auto& [factor, quotient] : quotients) {
        negatedTerms.push_back(~aig.conjunction(factor, factoredSum(std::move(quotient), aig, depth + 1)));
    }
    return ~balancedProduct(std::move(negatedTerms), aig);
}

// A variable that an and, an or or a parity joins to the rest comes out first. Of the rest, a function with a short
// cover is factored, and any other is a choice on the variable that leaves the shortest.
Edge loweredTable(TruthTable table, std::span<const Edge> pins, Aig& aig) {
    if (table == 0 || table == ~TruthTable{0}) {
        return Aig::constant(table != 0);
    }
    const auto sizeOf = [](TruthTable function) { return std::min(coverSize(function), coverSize(~function)); };
    for (std::size_t pin = 0; pin < pins.size(); ++pin) {
        const TruthTable low = cofactor(table, pin, false);
        const TruthTable high = cofactor(table, pin, true);
        if (low == ~high) {
            return aig.parity(pins[pin], loweredTable(low, pins, aig));
        }
        for (const bool negate : {false, true}) {
            if (low == maskOf(negate) || high == maskOf(negate)) {
                const bool needsZero = high == maskOf(negate);
                return aig.conjunction(pins[pin] ^ needsZero,
                                       loweredTable(needsZero ? low : high, pins, aig) ^ negate) ^
                       negate;
            }
        }
    }
    std::pair<std::size_t, std::size_t> best{~std::size_t{0}, 0};
    for (std::size_t pin = 0; pin < pins.size(); ++pin) {
        if (dependsOn(table, pin)) {
            best = std::min(best, {sizeOf(cofactor(table, pin, false)) + sizeOf(cofactor(table, pin, true)), pin});
        }
    }
    if (best.first <= sizeOf(table)) {
        const Edge high = loweredTable(cofactor(table, best.second, true), pins, aig);
        return aig.choice({pins[best.second], high, loweredTable(cofactor(table, best.second, false), pins, aig)});
    }
    const bool negate = coverSize(~table) < coverSize(table);
    std::vector<Product> products;
    for (const Cube cube : irredundantCover(table ^ maskOf(negate))) {
        Product& product = products.emplace_back();
        for (std::size_t pin = 0; pin < pins.size(); ++pin) {
            if (((cube.positive | cube.negative) >> pin & 1) != 0) {
                product.push_back(pins[pin] ^ ((cube.negative >> pin & 1) != 0));
            }
        }
    }
    return factoredSum(std::move(products), aig) ^ negate;
}

Edge loweredCover(const Cover& cover, std::span<const Edge> pins, Aig& aig) {
    std::vector<Product> products;
    for (const std::string& cube : cover.cubes) {
        Product& product = products.emplace_back();
        for (std::size_t pin = 0; pin < pins.size(); ++pin) {
            if (cube[pin] != '-') {
                product.push_back(pins[pin] ^ (cube[pin] == '0'));
            }
        }
        std::ranges::sort(product);
    }
    std::ranges::sort(products);
    products.erase(std::unique(products.begin(), products.end()), products.end());
    return factoredSum(std::move(products), aig) ^ !cover.value;
}

} // namespace

Edge lowerFactored(const Netlist& netlist, SignalId gate, const std::vector<Edge>& edges, Aig& aig) {
    const GateOp op = netlist.op(gate);
    const std::span<const Literal> fanins = netlist.fanins(gate);
    if (op != GateOp::Cover && fanins.size() <= widestOrderedGate) {
        return lowerGate(netlist, gate, edges, aig);
    }
    const bool isSum = op == GateOp::Or || op == GateOp::Nor;
    Product pins;
    for (const Literal fanin : fanins) {
        pins.push_back(edges[fanin.variable()] ^ (fanin.negated() != isSum));
    }
    if (op == GateOp::Cover && pins.size() <= tableVariables) {
        WordLogic logic;
        return loweredTable(gateFunction(netlist, gate, logic, [](std::size_t pin) { return variableTables[pin]; }),
                            pins, aig);
    }
    if (op == GateOp::Cover) {
        return loweredCover(netlist.cover(gate), pins, aig);
    }
    if (op == GateOp::Xor || op == GateOp::Xnor) {
        std::ranges::sort(pins);
        return gateFunction(netlist, gate, aig, [&](std::size_t pin) { return pins[pin]; });
    }
    return balancedProduct(std::move(pins), aig) ^ (op == GateOp::Nand || op == GateOp::Or);
}

} // namespace cutscope

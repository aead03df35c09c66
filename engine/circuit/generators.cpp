#include "engine/circuit/generators.h"

#include "engine/circuit/circuit_pair.h"
#include "engine/circuit/generators_arithmetic.h"
#include "engine/circuit/generators_isolation.h"
#include "engine/circuit/generators_units.h"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace cutscope {

namespace {

Bus sameFamily(CircuitBuilder& builder, int bits, Side /*side*/) {
    const Bus a = builder.inputBus("a", bits);
    const Bus b = builder.inputBus("b", bits);
    return {multiplyBuses(builder, a, b)[bits - 1]};
}

Bus gatedAllFamily(CircuitBuilder& builder, int bits, Side side) {
    const SignalId h = builder.input("h");
    const Bus a = builder.inputBus("a", bits);
    const Bus b = builder.inputBus("b", bits);
    if (side == Side::Right) {
        return eachWith(builder, GateOp::And, multiplyBuses(builder, a, b), h);
    }
    const Bus gatedA = eachWith(builder, GateOp::And, a, h);
    return multiplyBuses(builder, gatedA, eachWith(builder, GateOp::And, b, h));
}

Bus gatedFamily(CircuitBuilder& builder, int bits, Side side) {
    return {gatedAllFamily(builder, bits, side)[bits - 1]};
}

Bus maskedFamily(CircuitBuilder& builder, int bits, Side side) {
    const SignalId mask = builder.input("m");
    if (side == Side::Right) {
        return sameFamily(builder, bits, side);
    }
    const Bus a = builder.inputBus("a", bits);
    const Bus b = builder.inputBus("b", bits);
    return {builder.gate(GateOp::Xor, {multiplyBuses(builder, a, b, mask)[bits - 1], mask})};
}

Bus sharedFamily(CircuitBuilder& builder, int bits, Side side) {
    const SignalId s = builder.input("s");
    const Bus a = builder.inputBus("a", bits);
    const Bus b = builder.inputBus("b", bits);
    const Bus d = builder.inputBus("d", bits);
    const Bus e = builder.inputBus("e", bits);
    if (side == Side::Left) {
        const Bus first = selectBus(builder, s, a, d);
        return multiplyBuses(builder, first, selectBus(builder, s, b, e));
    }
    const Bus high = multiplyBuses(builder, a, b);
    return selectBus(builder, s, high, multiplyBuses(builder, d, e));
}

template <Unit unit>
Bus unitFamily(CircuitBuilder& builder, int bits, Side side) {
    return isolatedUnit(builder, bits, side, unit);
}

template <int ways>
Bus waysFamily(CircuitBuilder& builder, int bits, Side side) {
    return sharedWays(builder, bits, side, ways);
}

// The left side is a plain array, of signed operands if the right side's are.
Bus arithmeticSide(CircuitBuilder& builder, int bits, Side side, Architecture right, int products, int width) {
    std::vector<Bus> operands;
    for (const char name : std::string_view("abcdef").substr(0, 2 * static_cast<std::size_t>(products))) {
        operands.push_back(builder.inputBus({name}, bits));
    }
    const Architecture array{right.products < PartialProducts::SignedAnd ? PartialProducts::And
                                                                         : PartialProducts::SignedAnd};
    return sumOfProducts(builder, operands, static_cast<std::size_t>(width), side == Side::Left ? array : right);
}

template <AdderTree tree, FinalAdder adder, PartialProducts products = PartialProducts::And,
          AdderCell cell = AdderCell::Gates>
Bus againstArray(CircuitBuilder& builder, int bits, Side side) {
    return arithmeticSide(builder, bits, side, {products, tree, adder, cell}, 1, 2 * bits);
}

Bus truncatedFamily(CircuitBuilder& builder, int bits, Side side) {
    return arithmeticSide(builder, bits, side, {PartialProducts::Booth, AdderTree::Dadda, FinalAdder::Sklansky}, 1,
                          bits);
}

Bus dotProductFamily(CircuitBuilder& builder, int bits, Side side) {
    return arithmeticSide(builder, bits, side, {PartialProducts::And, AdderTree::Wallace, FinalAdder::BrentKung}, 3,
                          2 * bits + 2);
}

struct Recipe {
    Family family;
    Bus (*build)(CircuitBuilder& builder, int bits, Side side);
};

// Generating takes no budget, so the largest pair must come in well under a second.
constexpr int widestMultiplier = 256;
constexpr auto recipes = std::to_array<Recipe>({
    {{"same", "two copies of a multiplier's median bit", 1, widestMultiplier}, sameFamily},
    {{"gated", "a multiplier's median bit; h gates the operands on the left, the result on the right", 1,
      widestMultiplier},
     gatedFamily},
    {{"gated-all", "the gated multiplier with every bit of the product", 1, widestMultiplier}, gatedAllFamily},
    {{"masked", "a multiplier's median bit; the left side keeps each sum and carry XORed with a mask", 1,
      widestMultiplier},
     maskedFamily},
    {{"shared", "one multiplier after a selector on the left, two before it on the right", 1, widestMultiplier},
     sharedFamily},
    {{"shared-3", "one multiplier shared three ways on the left, three multipliers on the right", 1,
      widestMultiplier / 2},
     waysFamily<3>},
    {{"shared-4", "the same four ways", 1, widestMultiplier / 2}, waysFamily<4>},
    {{"held-high", "a guard that is active low; the right side holds the operands at 1", 1, widestMultiplier},
     isolatedHigh},
    {{"decoded", "the guard is one value of a code that each side decodes in its own way", 1, widestMultiplier},
     isolatedByCode},
    {{"two-guards", "each operand has a guard of its own", 1, widestMultiplier}, isolatedByTwo},
    {{"in-turn", "two multipliers, each isolated on the left while the other is selected", 1, widestMultiplier},
     isolatedInTurn},
    {{"tree", "a Wallace tree multiplier, with its operands isolated on the left", 1, widestMultiplier},
     unitFamily<treeMultiply>},
    {{"booth", "a Booth multiplier, with its operands isolated on the left", 1, widestMultiplier},
     unitFamily<boothMultiply>},
    {{"divider", "a restoring divider, with its operands isolated on the left", 1, widestMultiplier},
     unitFamily<divide>},
    {{"shifter", "a barrel shifter, with its operands isolated on the left", 1, widestMultiplier},
     unitFamily<rotateLeft>},
    {{"dadda", "an array multiplier against a Dadda tree", 2, widestMultiplier / 2},
     againstArray<AdderTree::Dadda, FinalAdder::Ripple>},
    {{"wallace", "an array multiplier against a Wallace tree with a Kogge-Stone adder", 2, widestMultiplier / 2},
     againstArray<AdderTree::Wallace, FinalAdder::KoggeStone>},
    {{"booth-dadda", "an array multiplier against Booth recoding, a Dadda tree and a Kogge-Stone adder", 2,
      widestMultiplier / 2},
     againstArray<AdderTree::Dadda, FinalAdder::KoggeStone, PartialProducts::Booth>},
    {{"signed-booth", "an array multiplier against Booth recoding and a Wallace tree, both signed", 2,
      widestMultiplier / 2},
     againstArray<AdderTree::Wallace, FinalAdder::Sklansky, PartialProducts::SignedBooth>},
    {{"carry-select", "an array multiplier against a Dadda tree with a carry-select adder", 2, widestMultiplier / 2},
     againstArray<AdderTree::Dadda, FinalAdder::CarrySelect>},
    {{"brent-kung", "an array multiplier against a Dadda tree with a Brent-Kung adder", 2, widestMultiplier / 2},
     againstArray<AdderTree::Dadda, FinalAdder::BrentKung>},
    {{"sklansky", "an array multiplier against a Wallace tree with a Sklansky adder", 2, widestMultiplier / 2},
     againstArray<AdderTree::Wallace, FinalAdder::Sklansky>},
    {{"compressors", "an array multiplier against a tree of 4:2 compressors", 2, widestMultiplier / 2},
     againstArray<AdderTree::Compressors, FinalAdder::KoggeStone>},
    {{"nand-adders", "an array multiplier against a Dadda tree of adders made of NANDs", 2, widestMultiplier / 2},
     againstArray<AdderTree::Dadda, FinalAdder::Ripple, PartialProducts::And, AdderCell::Nands>},
    {{"mux-adders", "an array multiplier against a Wallace tree of adders made of multiplexers", 2,
      widestMultiplier / 2},
     againstArray<AdderTree::Wallace, FinalAdder::Ripple, PartialProducts::And, AdderCell::Multiplexers>},
    {{"sign-extended", "an array multiplier against a Wallace tree with full sign extension, both signed", 2,
      widestMultiplier / 2},
     againstArray<AdderTree::Wallace, FinalAdder::BrentKung, PartialProducts::SignExtended>},
    {{"truncated", "the low half of a product, by an array and by Booth recoding", 2, widestMultiplier / 2},
     truncatedFamily},
    {{"dot-product", "the sum of three products, by an array and by a Wallace tree", 2, widestMultiplier / 4},
     dotProductFamily},
});

constexpr auto familyList = [] {
    std::array<Family, recipes.size()> list;
    std::ranges::transform(recipes, list.begin(), &Recipe::family);
    return list;
}();

const Recipe& recipeFor(std::string_view name) {
    std::string known;
    for (const Recipe& recipe : recipes) {
        if (recipe.family.name == name) {
            return recipe;
        }
        known.append(known.empty() ? "" : ", ").append(recipe.family.name);
    }
    throw std::invalid_argument("there is no family '" + std::string(name) + "'; choose one of " + known);
}

} // namespace

std::span<const Family> families() {
    return familyList;
}

std::pair<Circuit, Circuit> generatePair(std::string_view family, int bits) {
    const Recipe& recipe = recipeFor(family);
    if (bits < recipe.family.minBits || bits > recipe.family.maxBits) {
        throw std::invalid_argument("the family '" + std::string(family) + "' has no pair of " + std::to_string(bits) +
                                    " bits; choose from " + std::to_string(recipe.family.minBits) + " to " +
                                    std::to_string(recipe.family.maxBits));
    }
    const auto generate = [&](Side side) {
        CircuitBuilder builder;
        Circuit circuit = builder.finish(recipe.build(builder, bits, side));
        circuit.source =
            std::string(family) + std::to_string(bits) + (side == Side::Left ? "_left" : "_right") + ".bench";
        return circuit;
    };
    return {generate(Side::Left), generate(Side::Right)};
}

} // namespace cutscope

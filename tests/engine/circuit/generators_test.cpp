#include "engine/circuit/generators.h"
#include "engine/circuit/simulation.h"

#include <gtest/gtest.h>

#include <bit>
#include <map>
#include <random>

namespace cutscope {

namespace {

// The number on each input bus, by the letter that its inputs' names start with.
using Operands = std::map<char, std::uint64_t>;

std::uint64_t generatedValue(const Circuit& circuit, const Operands& operands) {
    std::vector<Word> values(circuit.netlist.endId());
    for (const Port& input : circuit.inputs) {
        const int place = input.name.size() > 1 ? std::stoi(input.name.substr(1)) : 0;
        values[input.signal] = operands.at(input.name[0]) >> place;
    }
    simulate(circuit.netlist, values);
    std::uint64_t number = 0;
    for (std::size_t i = 0; i < circuit.outputs.size(); ++i) {
        number |= (values[circuit.outputs[i].signal] & 1) << i;
    }
    return number;
}

std::uint64_t arithmeticValue(std::string_view family, int bits, Operands x) {
    const std::uint64_t mask = (std::uint64_t{1} << bits) - 1;
    const std::uint64_t turn = x['b'] % std::bit_ceil(static_cast<unsigned>(bits)) % bits;
    const std::uint64_t way = family == "shared-3" ? std::min<std::uint64_t>(x['s'] % 4, 2) : x['s'] % 4;
    const auto signedValue = [&](char name) { return x[name] - (x[name] >> (bits - 1) << bits); };
    const std::uint64_t signedProduct = signedValue('a') * signedValue('b') & (mask | mask << bits);
    const std::map<std::string_view, std::uint64_t> others{
        {"signed-booth", signedProduct},
        {"sign-extended", signedProduct},
        {"truncated", x['a'] * x['b'] & mask},
        {"dot-product", x['a'] * x['b'] + x['c'] * x['d'] + x['e'] * x['f']},
        {"shared-3", x["adfj"[way]] * x["begk"[way]]},
        {"shared-4", x["adfj"[way]] * x["begk"[way]]},
        {"held-high", x['a'] * x['b'] * (1 - x['h'] % 2)},
        {"decoded", x['c'] % 16 == 5 ? x['a'] * x['b'] : 0},
        {"two-guards", x['h'] % 4 == 3 ? x['a'] * x['b'] : 0},
        {"tree", x['a'] * x['b'] * (x['h'] % 2)},
        {"booth", x['a'] * x['b'] * (x['h'] % 2)},
        {"divider", (x['b'] == 0 ? mask | x['a'] << bits : x['a'] / x['b'] | x['a'] % x['b'] << bits) * (x['h'] % 2)},
        {"shifter", ((x['a'] << turn | x['a'] >> (bits - turn)) & mask) * (x['h'] % 2)}};
    if (others.contains(family)) {
        return others.at(family);
    }
    if (family == "shared" || family == "in-turn") {
        return x['s'] % 2 == 1 ? x['a'] * x['b'] : x['d'] * x['e'];
    }
    const std::uint64_t product = x['a'] * x['b'] * (family.starts_with("gated") ? x['h'] % 2 : 1);
    return family == "same" || family == "gated" || family == "masked" ? product >> (bits - 1) & 1 : product;
}

} // namespace

TEST(Generators, BothSidesOfEachFamilyComputeWhatItSays) {
    std::mt19937_64 random(3);
    for (const Family& each : families()) {
        const std::string_view family = each.name;
        for (const int bits : {each.minBits, 2, 3, 5, 16}) {
            const auto [left, right] = generatePair(family, bits);
            for (int round = 0; round < 100; ++round) {
                Operands operands;
                for (const char letter : std::string_view("abcdefghjkms")) {
                    operands[letter] =
                        random() >> (64 - (std::string_view(family == "decoded" ? "c" : "hms").find(letter) !=
                                                   std::string_view::npos
                                               ? 4
                                               : bits));
                }
                ASSERT_EQ(generatedValue(left, operands), arithmeticValue(family, bits, operands)) << family << bits;
                ASSERT_EQ(generatedValue(right, operands), arithmeticValue(family, bits, operands)) << family << bits;
            }
        }
    }
}

TEST(Generators, OnlyTheGatesThatTheOutputNeedsAreKept) {
    // Bit 1 of a product is a1 b0 XOR a0 b1: four inputs, three gates and the output's buffer.
    EXPECT_EQ(generatePair("same", 2).first.netlist.endId() - 1, 8U);
}

TEST(Generators, AnUnknownFamilyOrWidthIsRefused) {
    EXPECT_THROW(generatePair("absent", 4), std::invalid_argument);
    for (const Family& family : families()) {
        EXPECT_THROW(generatePair(family.name, family.minBits - 1), std::invalid_argument);
        EXPECT_THROW(generatePair(family.name, family.maxBits + 1), std::invalid_argument);
    }
}

} // namespace cutscope

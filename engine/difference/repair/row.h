#pragma once

#include "engine/circuit/simulation.h"

#include <algorithm>
#include <array>
#include <bit>

namespace cutscope {

// One signal's values under 1,024 inputs.
struct Row {
    static constexpr std::size_t wordCount = 16;
    static constexpr std::size_t bitCount = 64 * wordCount;

    std::array<Word, wordCount> words{};

    bool any() const {
        return std::ranges::any_of(words, [](Word word) { return word != 0; });
    }
    // It stops at the first common bit, which is what makes a search through all signals cheap.
    bool meets(const Row& other, bool negateOther = false) const {
        for (std::size_t at = 0; at < wordCount; ++at) {
            if ((words[at] & (negateOther ? ~other.words[at] : other.words[at])) != 0) {
                return true;
            }
        }
        return false;
    }
    int count() const {
        int ones = 0;
        std::ranges::for_each(words, [&](Word word) { ones += std::popcount(word); });
        return ones;
    }
    bool bit(std::size_t place) const { return (words[place / 64] >> place % 64 & 1) != 0; }
    void setBit(std::size_t place, bool value) { words[place / 64] ^= bit(place) != value ? Word{1} << place % 64 : 0; }
    bool operator==(const Row&) const = default;

    template <typename Operation>
    Row zipped(const Row& other, const Operation& operation) const {
        Row result;
        std::ranges::transform(words, other.words, result.words.begin(), operation);
        return result;
    }
    Row operator&(const Row& other) const { return zipped(other, std::bit_and()); }
    Row operator|(const Row& other) const { return zipped(other, std::bit_or()); }
    Row operator^(const Row& other) const { return zipped(other, std::bit_xor()); }
    Row operator~() const {
        return zipped(*this, [](Word word, Word) { return ~word; });
    }
};

struct RowLogic {
    static Row constant(bool value) { return value ? ~Row() : Row(); }
    static Row negation(const Row& a) { return ~a; }
    static Row conjunction(const Row& a, const Row& b) { return a & b; }
    static Row parity(const Row& a, const Row& b) { return a ^ b; }
};

// Where a signal has to be 1, and where 0.
struct Need {
    Row on;
    Row off;

    bool isMetBy(const Row& value) const { return !on.meets(value, true) && !off.meets(value); }
    Need negation() const { return {off, on}; }
};

} // namespace cutscope

#pragma once

#include "engine/circuit/aig.h"
#include "engine/circuit/simulation.h"

#include <array>
#include <random>

namespace cutscope {

// One signal's values under 256 inputs.
constexpr std::size_t blockWords = 4;
using Block = std::array<Word, blockWords>;

// 256 inputs: a block for each input of a graph.
using PatternBlock = std::vector<Block>;

// The standard fixes this generator's output, so that runs repeat on every platform.
using Random = std::mt19937_64;

inline Word maskOf(bool value) {
    return value ? ~Word{0} : 0;
}

// A word in which each bit is set with probability 2^-halvings.
Word sparseWord(Random& random, unsigned halvings);

PatternBlock uniformPatterns(std::size_t inputCount, Random& random);
// Uniform inputs, then mostly-0 and mostly-1 ones, then ones with long runs, which wake carry chains and comparators.
std::vector<PatternBlock> startingPatterns(std::size_t inputCount, Random& random);

inline Block conjunctionOf(const Block& a, bool negateA, const Block& b, bool negateB) {
    Block block;
    for (std::size_t word = 0; word < blockWords; ++word) {
        block[word] = (a[word] ^ maskOf(negateA)) & (b[word] ^ maskOf(negateB));
    }
    return block;
}

// Fills `values` with a block for each node.
void simulate(const Aig& aig, const PatternBlock& patterns, std::vector<Block>& values);

// Folds a word into a running hash.
inline std::uint64_t mixed(std::uint64_t hash, Word word) {
    hash = (hash ^ word) * 0x9e3779b97f4a7c15;
    return hash ^ hash >> 29;
}

// The same for a block, negated if so asked.
inline std::uint64_t hashed(std::uint64_t hash, const Block& block, bool negate) {
    for (const Word word : block) {
        hash = mixed(hash, word ^ maskOf(negate));
    }
    return hash;
}

} // namespace cutscope

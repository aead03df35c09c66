#include "engine/circuit/patterns.h"

#include "engine/logic/vector_width.h"

#include <algorithm>

namespace cutscope {

namespace {

template <typename MakeWord>
PatternBlock patternsFrom(std::size_t inputCount, const MakeWord& makeWord) {
    PatternBlock patterns(inputCount);
    for (Block& block : patterns) {
        for (unsigned word = 0; word < blockWords; ++word) {
            block[word] = makeWord(word);
        }
    }
    return patterns;
}

CUTSCOPE_WIDEST_VECTORS void simulateGates(const Aig& aig, Block* values) {
    for (NodeId gate = aig.firstGate(); gate < aig.endNode(); ++gate) {
        const Edge a = aig.first(gate);
        const Edge b = aig.second(gate);
        values[gate] = conjunctionOf(values[a.variable()], a.negated(), values[b.variable()], b.negated());
    }
}

} // namespace

Word sparseWord(Random& random, unsigned halvings) {
    Word word = ~Word{0};
    for (unsigned i = 0; i < halvings; ++i) {
        word &= random();
    }
    return word;
}

PatternBlock uniformPatterns(std::size_t inputCount, Random& random) {
    return patternsFrom(inputCount, [&](unsigned) { return random(); });
}

std::vector<PatternBlock> startingPatterns(std::size_t inputCount, Random& random) {
    std::vector<PatternBlock> blocks;
    blocks.push_back(uniformPatterns(inputCount, random));
    blocks.push_back(uniformPatterns(inputCount, random));
    for (const bool mostlyOne : {false, true}) {
        blocks.push_back(
            patternsFrom(inputCount, [&](unsigned word) { return sparseWord(random, word + 2) ^ maskOf(mostlyOne); }));
    }
    Block run{random(), random(), random(), random()};
    blocks.push_back(
        patternsFrom(inputCount, [&](unsigned word) { return run[word] ^= sparseWord(random, word + 2); }));
    blocks.push_back(patternsFrom(
        inputCount, [&](unsigned word) { return (run[word] ^= sparseWord(random, word + 3)) & random(); }));
    return blocks;
}

void simulate(const Aig& aig, const PatternBlock& patterns, std::vector<Block>& values) {
    values.resize(aig.endNode());
    values[0] = {};
    std::ranges::copy(patterns, values.begin() + 1);
    simulateGates(aig, values.data());
}

} // namespace cutscope

#pragma once

#include "engine/circuit/patterns.h"
#include "engine/sweep/prover.h"

namespace cutscope {

// The inputs that a run simulates: seeded random ones, and each counterexample with some of its neighbours.
// Counterexamples gather in an open word, one a bit, until it is full or closed.
class PatternPool {
public:
    explicit PatternPool(std::size_t inputCount);

    std::span<const PatternBlock> blocks() const { return m_blocks; }
    // A word for each input.
    std::span<const Word> openWord() const { return m_open; }

    void add(const PartialInput& input);
    bool openWordIsFull() const;
    // Makes a block of the open word, unless it is empty.
    void closeWord();

private:
    // Sets about one bit in as many as there are inputs.
    Word rareFlips();

    Random m_random;
    std::vector<PatternBlock> m_blocks;
    std::vector<Word> m_open;
    unsigned m_used = 0;
};

} // namespace cutscope

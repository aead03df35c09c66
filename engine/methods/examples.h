#pragma once

#include <string>

namespace cutscope {

// Circuits as BENCH text.
struct GeneratedTexts {
    std::string left;
    std::string right;
    std::string blocks; // the partition, if there is one
};

// One specification of four-valued blocks, in binary code with parities of products on the left, and one-hot with sums
// of products on the right. Throws std::invalid_argument for a count out of range.
GeneratedTexts generateBlocks(int count);

// The buffer of Partial Quantifier Elimination By Certificate Clauses, §12: correct on the left, and on the right with
// the bug that one value is never stored. Its elements are the latches data0[…], data1[…] and so on.
GeneratedTexts generateFifo(int elements, int bits);

} // namespace cutscope

#pragma once

#include "engine/relaxation/blocks/partition.h"

namespace cutscope {

// A correlation function (Equivalence Checking of Dissimilar Circuits II, Definition 16) as a table: the values that
// some signals of both circuits can take together. Signal i is bit i of a row.
struct Correlation {
    std::vector<SignalId> columns;
    std::vector<std::uint64_t> rows; // sorted

    // The clauses that exclude every other row.
    Cnf clauses() const;
};

struct Correlations {
    std::vector<Correlation> byBlock; // of the first blocks only, if there is an obstacle or the budget ended
    std::string obstacle;             // a sentence that names the block
};

// Fig. 2: checks that the partitions fit each other, then derives each block's function from those of its inputs.
Correlations deriveCorrelations(const CircuitPair& pair, const Partition& partition, Budget& budget);

} // namespace cutscope

#pragma once

#include "engine/circuit/patterns.h"
#include "engine/sequential/product.h"
#include "engine/sequential/unrolling.h"

namespace cutscope {

// Sixty-four runs of a product at once, one a bit.
struct Runs {
    std::vector<Word> start;               // by latch
    std::vector<std::vector<Word>> inputs; // by cycle, then by input

    // The same run in every lane.
    static Runs of(const Trace& trace);
    Trace lane(unsigned lane, std::size_t cycles) const;
};

// From the product's start and through its reset, for so many cycles more. Each run leaves some inputs alone for long,
// as a counter needs that is to reach its end.
Runs randomRuns(const Product& product, std::size_t cycles, Random& random);
// Makes each run one from the start and through the reset, with the least change.
void startProperly(const Product& product, Runs& runs);

// Gives every signal's word in each cycle to `visit`, for as long as that returns true.
void simulate(const Product& product, const Runs& runs,
              const std::function<bool(std::size_t, const std::vector<Word>&)>& visit);

// For a trace from the start at whose end an output differs: a shorter one with fewer changes, as far as a bounded
// effort finds one.
Trace quietened(const Product& product, Trace trace, Budget& budget);

} // namespace cutscope

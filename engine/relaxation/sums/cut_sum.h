#pragma once

#include "engine/relaxation/cuts.h"
#include "engine/sums/sum_trail.h"
#include "engine/sweep/evidence.h"

namespace cutscope {

// A relation between weighted sums. On each of its cuts, the parts that lie there add up to 0 modulo 2 to the `bits`,
// whenever the inputs are equal. Its parts change from cut to cut, as the adders trade them.
struct CutSum {
    struct Part {
        SignalId signal = 0; // 0 for the constant 1
        mpz_class weight;    // the one nearest to 0
        CutSpan cuts;
    };
    // An adder, or a fast adder or the partial products as a whole. What it gives is in the sum from its cut on.
    struct Trade {
        CutIndex cut = 0;
        std::vector<SignalId> taken;
        std::vector<SignalId> given;
    };

    std::size_t bits = 0;
    bool isModular = true; // else it holds over the integers, and `bits` is more than they need
    CutSpan cuts = {};
    std::vector<Part> parts = {};
    std::vector<Trade> trades = {};
    Evidence evidence = Evidence::Sums;

    std::vector<Part> partsOn(CutIndex cut) const;
};

// Lays a proved sum over the cuts. A signal stays on them for as long as the sum has it.
CutSum placeSum(const SumTrail& trail, Cuts& cuts);

} // namespace cutscope

#pragma once

#include "engine/sums/ripple_repair.h"
#include "engine/sums/words.h"
#include "engine/sweep/prover.h"

namespace cutscope {

// A product of nodes, the one of the highest rank first. With none it is the constant 1.
using NodeProduct = std::vector<NodeId>;

struct SumTerm {
    NodeProduct nodes;
    mpz_class weight;
};

// Terms that add up to 0 on every input, and so may be taken from a sum, each multiplied by `factor`.
struct SumStep {
    std::vector<SumTerm> identity;
    NodeProduct factor = {};
    // On all values of these, by the gates above them. With none it follows from facts that SAT has proved.
    std::vector<NodeId> leaves = {};
    std::size_t heads = 1; // so many of the first terms give way to the rest
};

struct Elimination {
    enum class Outcome : std::uint8_t { Zero, NotZero, Unknown };
    Outcome outcome = Outcome::Unknown;
    std::vector<SumStep> steps = {};
    PartialInput input = {}; // on which the sum is not 0, if the outcome says so
    // Nodes above other adders, at which the sum did not stay linear.
    std::vector<NodeId> leaks = {};
};

// Replaces the nodes of a sum modulo 2 to the `bits` by earlier ones, until nothing or only inputs are left.
Elimination eliminate(SumGraph& graph, RippleRepair& ripples, const std::vector<SumTerm>& sum, std::size_t bits,
                      Refutation* refutation, Budget& budget);

void addEdgeTerm(std::vector<SumTerm>& terms, Edge edge, const mpz_class& weight);
// The first word less the second.
std::vector<SumTerm> differenceOf(const TwinWord& word);

} // namespace cutscope

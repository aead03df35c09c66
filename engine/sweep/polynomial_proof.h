#pragma once

#include "engine/sweep/refutation.h"

namespace cutscope {

constexpr std::size_t mostPolynomialTerms = 600;

// Its nodes, the latest first. With none it is the constant 1.
using Monomial = std::vector<NodeId>;

// One step: the term `rest` times a gate gives way to `rest` times what the gate is in its fan-ins.
struct Rewrite {
    Monomial rest;
    std::vector<Edge> fanins;
    std::vector<Monomial> toggled; // the old term and the new ones
};

// Derives a ≡ b from the rewrites that took their parity to 0.
void equateByRewrites(ProofView& proof, Edge a, Edge b, std::span<const Rewrite> rewrites);

} // namespace cutscope

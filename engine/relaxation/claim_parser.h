#pragma once

#include "engine/circuit/circuit_pair.h"

#include <stdexcept>

namespace cutscope {

struct ClaimError : std::runtime_error {
    ClaimError(std::size_t offset, const std::string& cause) : std::runtime_error(cause), column(offset) {}

    std::size_t column;
};

// The sorted clauses of a formula over signals, each named with one prime or two. From loosest to tightest:
// `==` `!=`, `->`, `? :`, `|`, `^`, `&`, `!`; also the signs that the window prints, brackets, 0 and 1.
// For a circuit alone, the signals are its inputs, with no primes. Throws ClaimError.
Cnf parseClaim(const CircuitPair& pair, std::string_view text);

} // namespace cutscope

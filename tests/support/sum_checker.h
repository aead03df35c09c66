#pragma once

#include <string>
#include <string_view>

namespace cutscope {

// Checks a certificate with sums against a DIMACS formula, in the form that docs/commands.md describes. Gives the first
// fault, or nothing for a refutation. It includes nothing of the engine.
std::string faultInSums(std::string_view dimacs, std::string_view certificate);

} // namespace cutscope

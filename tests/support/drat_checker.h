#pragma once

#include <string>
#include <string_view>

namespace cutscope {

// Checks a DRAT proof in text against a DIMACS formula, line by line from the first. Gives the first fault, or nothing
// for a refutation. It includes nothing of the engine.
std::string faultInRefutation(std::string_view dimacs, std::string_view drat);

} // namespace cutscope

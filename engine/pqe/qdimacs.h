#pragma once

#include "engine/formats/read_circuit.h"
#include "engine/pqe/problem.h"

#include <map>

namespace cutscope {

using VariableNames = std::map<Variable, std::string>;

// QDIMACS with one block of `e` lines. Three kinds of comment have a meaning: `c take-out 1 3 0`, `c name 2 TEXT` and
// `c description TEXT`.
struct PqeFile {
    PqeProblem problem; // it ends at the highest variable that the file uses, whatever the header allows
    VariableNames names;
    std::string description;

    bool operator==(const PqeFile&) const = default;
};

// `source` names the content in messages. Both throw InputError or ReadingStopped.
PqeFile parseQdimacs(std::string_view content, const std::string& source, Budget& budget);
PqeFile readQdimacs(const std::string& path, Budget& budget);

// The number in the header of content that was read as this problem.
Variable declaredVariables(std::string_view content, const PqeProblem& problem);

std::string qdimacsText(const PqeProblem& problem, const VariableNames& names = {}, std::string_view description = {});

// A clause that has a remark gets it as a comment on the line above.
std::string dimacsText(const Cnf& clauses, Variable endVariable, std::span<const std::string> remarks = {});

} // namespace cutscope

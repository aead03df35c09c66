#include "tests/support/drat_checker.h"

#include "tests/support/clause_checker.h"

namespace cutscope {

std::string faultInRefutation(std::string_view dimacs, std::string_view drat) {
    DratChecker checker(dimacs);
    for (std::size_t number = 1; !drat.empty(); ++number) {
        const std::string_view line = nextLine(drat);
        const Numbers clause = numbersOf(line);
        const bool deletes = line.starts_with('d');
        if (!checker.isRefuted() && !(deletes ? checker.remove(clause) : checker.follows(clause))) {
            return "line " + std::to_string(number) + " does not follow: " + std::string(line);
        }
        if (line == "0") {
            return {};
        }
        if (!deletes) {
            checker.add(clause);
        }
    }
    return "the proof ends before the empty clause";
}

} // namespace cutscope

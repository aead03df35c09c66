#include "engine/logic/clause.h"

#include <algorithm>
#include <map>

namespace cutscope {

bool normalize(Clause& clause) {
    std::erase(clause, Literal::constant(false));
    std::ranges::sort(clause);
    clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
    const bool holdsTrue = !clause.empty() && clause.front().isConstant();
    return !holdsTrue && std::ranges::adjacent_find(clause, {}, &Literal::variable) == clause.end();
}

std::vector<Literal> negationOf(std::vector<Literal> literals) {
    for (Literal& literal : literals) {
        literal = ~literal;
    }
    return literals;
}

Cnf withoutSubsumed(Cnf clauses) {
    std::ranges::sort(
        clauses, [](const Clause& a, const Clause& b) { return a.size() != b.size() ? a.size() < b.size() : a < b; });
    if (!clauses.empty() && clauses.front().empty()) {
        return {Clause()};
    }
    Cnf kept;
    std::map<Literal, std::vector<std::size_t>> byOneLiteral;
    for (Clause& clause : clauses) {
        const auto subsumedThrough = [&](Literal literal) {
            return std::ranges::any_of(byOneLiteral[literal],
                                       [&](std::size_t other) { return std::ranges::includes(clause, kept[other]); });
        };
        if (std::ranges::none_of(clause, subsumedThrough)) {
            // Under its rarest, or a guard that all clauses have would make this quadratic.
            const Literal rarest =
                std::ranges::min(clause, {}, [&](Literal each) { return byOneLiteral[each].size(); });
            byOneLiteral[rarest].push_back(kept.size());
            kept.push_back(std::move(clause));
        }
    }
    return kept;
}

} // namespace cutscope

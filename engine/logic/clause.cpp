#include "engine/logic/clause.h"

#include <algorithm>

namespace cutscope {

bool normalize(Clause& clause) {
    std::erase(clause, Literal::constant(false));
    std::ranges::sort(clause);
    clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
    const bool holdsTrue = !clause.empty() && clause.front().isConstant();
    return !holdsTrue && std::ranges::adjacent_find(clause, {}, &Literal::variable) == clause.end();
}

} // namespace cutscope

#include "engine/derivation/clause_labels.h"

#include "engine/derivation/navigation.h"

namespace cutscope {

ClauseId clauseCalled(const Derivation& derivation, std::string_view label, Step first, Step last) {
    for (Step step = first; step <= last; ++step) {
        for (const ClauseId clause : usesAt(derivation, step).clauses) {
            if (derivation.labelOf(clause, step) == label) {
                return clause;
            }
        }
    }
    return 0;
}

} // namespace cutscope

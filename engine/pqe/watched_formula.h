#pragma once

#include "engine/pqe/search_state.h"

#include <array>
#include <memory>

namespace cutscope {

// Why a variable has its value. With neither part it was decided, or a target level was opened on it.
struct Reason {
    const NumberedClause* clause = nullptr;
    std::unique_ptr<const NumberedClause> certificate; // a non-conflict one, which lives as long as the value

    const NumberedClause* either() const { return certificate ? certificate.get() : clause; }
};

struct Propagation {
    std::optional<Slot> falsified;
    std::optional<Slot> implying; // unit on a literal of the target
};

// START's formula, with two watched literals a clause. Propagation leaves the current target out, and never
// satisfies it. Removed clauses keep their watches up to date, so that they can come back at no cost.
class WatchedFormula {
public:
    explicit WatchedFormula(PqeRun& run);

    SearchState& search() { return m_search; }
    const Reason& reasonOf(Literal assigned) const { return m_reasons[m_search.positionOf(assigned)]; }

    // The clause must be false now.
    Slot add(NumberedClause clause);
    void assign(Literal literal, Reason reason);
    void backtrack(std::size_t kept);
    // Looks again at the assignments from this position on, as is needed when the target changes.
    void repropagateFrom(std::size_t position) { m_propagated = std::min(m_propagated, position); }
    Propagation propagate(Slot target);

private:
    struct Watch {
        Slot slot;
        Literal blocker; // another literal of the clause; if it is true, the clause need not be read
    };

    // Watches the first two of the literals.
    void watch(Slot slot, std::span<const Literal> literals);
    // The clause has no literal that is not false but perhaps `last`.
    void press(Slot slot, std::optional<Literal> last, Slot target, Propagation& found);
    void visitWatchers(Literal falsified, Slot target, Propagation& found);

    PqeRun& m_run;
    SearchState m_search;
    std::vector<std::vector<Watch>> m_watchers;    // by literal
    std::vector<std::array<Literal, 2>> m_watched; // by slot
    std::vector<Slot> m_short;                     // too short to watch
    std::vector<Reason> m_reasons;                 // by position
    std::size_t m_propagated = 0;
};

} // namespace cutscope

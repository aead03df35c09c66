#pragma once

#include "engine/relaxation/small_function.h"

#include <unordered_map>

namespace cutscope {

// Sorted clauses over a pair's signals, and the definitions that can be read from them.
class ClauseFormula {
public:
    ClauseFormula(const CircuitPair& pair, Cnf clauses);

    const Cnf& clauses() const { return m_clauses; }
    // Indices into clauses().
    std::span<const std::size_t> mentioning(SignalId signal) const;

    // What the signal must be, given a few signals of the other side, if its short clauses leave it no choice.
    std::optional<SmallFunction> definitionOf(SignalId signal) const;
    // Proposition 4: all signals of one side on the cut are defined by the other's, so a sound formula is exact.
    bool definesOneSideOf(std::span<const SignalId> cut) const;
    // The same clauses, gathered into definitions where some of them make one. They lie on no cuts yet.
    std::vector<Relation> asRelations() const;

private:
    std::optional<SmallFunction> definitionWithin(SignalId signal, std::size_t longest) const;

    const CircuitPair& m_pair;
    Cnf m_clauses;
    std::unordered_map<SignalId, std::vector<std::size_t>> m_mentions;
};

} // namespace cutscope

#pragma once

#include "engine/relaxation/cuts.h"

namespace cutscope {

enum class RelationKind : std::uint8_t {
    // `defined` equals one literal or constant in each combination of the guards. The operands are the guards, then
    // that literal for each combination, the first guard being the lowest bit. With no guard it is an equality.
    Cases,
    // `defined` is the function `table` of up to six operands, the first being the lowest bit.
    Function,
    // The operands are one clause, and nothing is defined.
    Disjunction,
};

// One line of a boundary formula: a few clauses that people read as one fact. It holds whenever the inputs are equal.
struct Relation {
    RelationKind kind = RelationKind::Cases;
    std::uint8_t guardCount = 0;
    SignalId defined = 0;
    CutSpan cuts;
    std::uint64_t table = 0;
    std::vector<Literal> operands;

    static Relation equality(SignalId signal, Literal other) {
        return {RelationKind::Cases, 0, signal, {}, 0, {other}};
    }
    static Relation disjunction(Clause clause) { return {RelationKind::Disjunction, 0, 0, {}, 0, std::move(clause)}; }

    bool isEquality() const { return kind == RelationKind::Cases && guardCount == 0; }
    // Each signal once, the defined one first.
    std::vector<SignalId> mentionedSignals() const;
    bool mentions(SignalId signal) const;
    // Puts it on all the cuts that hold its signals.
    void placeOn(const Cuts& all);
    // Built on each call. No clause holds a constant.
    Cnf clauses() const;
    std::size_t clauseCount() const;

    bool operator==(const Relation&) const = default;
};

} // namespace cutscope

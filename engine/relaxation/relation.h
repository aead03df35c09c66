#pragma once

#include "engine/relaxation/cuts.h"
#include "engine/sweep/evidence.h"

#include <memory>

namespace cutscope {

enum class RelationKind : std::uint8_t {
    // `defined` equals the literal or constant at the end of a decision tree. The operands are the tree's guards, then
    // its leaves, each in preorder with the branch for 0 first. Bit i of `table` says whether the i-th node in that
    // order is a guard. With no guard it is an equality.
    Cases,
    // `defined` is the function `table` of up to six operands, the first being the lowest bit.
    Function,
    // `defined` is a function of any number of operands, which `wide` states in clauses.
    Wide,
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
    Evidence evidence = Evidence::Structure;
    std::shared_ptr<const Cnf> wide = {};

    static Relation equality(SignalId signal, Literal other) {
        return {RelationKind::Cases, 0, signal, {}, 0, {other}};
    }
    // `guard ? high : low`, of two definitions by cases of one signal.
    static Relation choice(Literal guard, const Relation& high, const Relation& low);
    static Relation disjunction(Clause clause) { return {RelationKind::Disjunction, 0, 0, {}, 0, std::move(clause)}; }

    bool isEquality() const { return kind == RelationKind::Cases && guardCount == 0; }
    // For a choice: what it is where its first guard has this value.
    Relation branch(bool value) const;
    // Each signal once, the defined one first.
    std::vector<SignalId> mentionedSignals() const;
    bool mentions(SignalId signal) const;
    // Puts it on all the cuts that hold its signals.
    void placeOn(const Cuts& all);
    // Built on each call. No clause holds a constant.
    Cnf clauses() const;
    std::size_t clauseCount() const;

    bool operator==(const Relation& other) const;
};

} // namespace cutscope

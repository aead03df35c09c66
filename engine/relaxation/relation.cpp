#include "engine/relaxation/relation.h"

#include "engine/logic/clause.h"
#include "engine/relaxation/small_function.h"

#include <cassert>

namespace cutscope {

namespace {

// Each clause is "not this case, or the defined signal equals its literal". Where a case is a constant that the others
// allow, as in v ≡ h ∧ p, this is not the shortest form, so definitions with few signals go through their table.
void addClausesByCase(const Relation& relation, const Clause& otherCase, Cnf& clauses) {
    for (const bool value : {false, true}) {
        Clause clause = otherCase;
        if (!relation.isEquality()) {
            clause.push_back(relation.operands[0] ^ value);
            addClausesByCase(relation.branch(value), clause, clauses);
            continue;
        }
        clause.insert(clause.end(), {Literal(relation.defined, value), ~relation.operands[0] ^ value});
        if (normalize(clause)) {
            clauses.push_back(std::move(clause));
        }
    }
}

Cnf clausesByTable(SignalId defined, const SmallFunction& function) {
    std::array<Literal, tableVariables> arguments;
    std::ranges::transform(function.signals(), arguments.begin(), [](SignalId signal) { return Literal(signal); });
    return definitionClauses(Literal(defined), function.table, arguments);
}

} // namespace

Relation Relation::choice(Literal guard, const Relation& high, const Relation& low) {
    if (high.table == low.table && high.operands == low.operands) {
        return low;
    }
    const int lowNodes = 2 * low.guardCount + 1;
    Relation both{RelationKind::Cases,
                  static_cast<std::uint8_t>(1 + low.guardCount + high.guardCount),
                  low.defined,
                  {},
                  1 | low.table << 1 | high.table << (1 + lowNodes),
                  {guard}};
    assert(2 * both.guardCount < std::numeric_limits<std::uint64_t>::digits);
    for (const Relation* part : {&low, &high}) {
        both.operands.insert(both.operands.end(), part->operands.begin(), part->operands.begin() + part->guardCount);
    }
    for (const Relation* part : {&low, &high}) {
        both.operands.insert(both.operands.end(), part->operands.begin() + part->guardCount, part->operands.end());
    }
    return both;
}

Relation Relation::branch(bool value) const {
    // The branch for 0 ends where it has more leaves than guards.
    int lowGuards = 0;
    for (int node = 0; node < 2 * lowGuards + 1; ++node) {
        lowGuards += static_cast<int>(table >> (1 + node) & 1);
    }
    const int guards = value ? guardCount - 1 - lowGuards : lowGuards;
    const std::uint64_t shape = table >> (value ? 2 * lowGuards + 2 : 1) & ((std::uint64_t{1} << 2 * guards) - 1);
    const auto firstGuard = operands.begin() + 1 + (value ? lowGuards : 0);
    const auto firstLeaf = operands.begin() + guardCount + (value ? lowGuards + 1 : 0);
    Relation part{
        RelationKind::Cases, static_cast<std::uint8_t>(guards), defined, {}, shape, {firstGuard, firstGuard + guards}};
    part.operands.insert(part.operands.end(), firstLeaf, firstLeaf + guards + 1);
    return part;
}

bool Relation::operator==(const Relation& other) const {
    const auto plainPart = [](const Relation& each) {
        return std::tie(each.kind, each.defined, each.cuts, each.table, each.operands);
    };
    return plainPart(*this) == plainPart(other) && (!wide || *wide == *other.wide);
}

std::vector<SignalId> Relation::mentionedSignals() const {
    std::vector<SignalId> found;
    if (defined != 0) {
        found.push_back(defined);
    }
    for (const Literal operand : operands) {
        if (!operand.isConstant() &&
            (kind == RelationKind::Wide || std::ranges::count(found, operand.variable()) == 0)) {
            found.push_back(operand.variable());
        }
    }
    return found;
}

bool Relation::mentions(SignalId signal) const {
    return signal != 0 &&
           (signal == defined || std::ranges::find(operands, signal, &Literal::variable) != operands.end());
}

void Relation::placeOn(const Cuts& all) {
    cuts = defined != 0 ? all.spans[defined] : CutSpan{0, all.count - 1};
    for (const Literal operand : operands) {
        if (!operand.isConstant()) {
            cuts = cuts.intersected(all.spans[operand.variable()]);
        }
    }
}

Cnf Relation::clauses() const {
    if (kind == RelationKind::Disjunction) {
        return {operands};
    }
    if (kind == RelationKind::Wide) {
        return *wide;
    }
    if (const std::optional<SmallFunction> function = isEquality() ? std::nullopt : SmallFunction::of(*this)) {
        return clausesByTable(defined, *function);
    }
    Cnf all;
    addClausesByCase(*this, {}, all);
    return all;
}

std::size_t Relation::clauseCount() const {
    if (isEquality()) {
        return operands[0].isConstant() ? 1 : 2;
    }
    const std::optional<SmallFunction> function =
        kind == RelationKind::Disjunction ? std::nullopt : SmallFunction::of(*this);
    return function ? coverSize(function->table) + coverSize(~function->table) : clauses().size();
}

} // namespace cutscope

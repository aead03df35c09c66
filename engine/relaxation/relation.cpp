#include "engine/relaxation/relation.h"

#include "engine/logic/clause.h"
#include "engine/relaxation/small_function.h"

namespace cutscope {

namespace {

// Each clause is "not this case, or the defined signal equals its literal". Where a case is a constant that the others
// allow, as in v ≡ h ∧ p, this is not the shortest form, so definitions with few signals go through their table.
Cnf clausesByCase(const Relation& relation) {
    Cnf clauses;
    for (std::size_t values = 0; values < std::size_t{1} << relation.guardCount; ++values) {
        for (const bool flip : {false, true}) {
            Clause clause{Literal(relation.defined, flip), ~relation.operands[relation.guardCount + values] ^ flip};
            for (std::size_t guard = 0; guard < relation.guardCount; ++guard) {
                clause.push_back(relation.operands[guard] ^ ((values >> guard & 1) != 0));
            }
            if (normalize(clause)) {
                clauses.push_back(std::move(clause));
            }
        }
    }
    return clauses;
}

Cnf clausesByTable(SignalId defined, const SmallFunction& function) {
    std::array<Literal, tableVariables> arguments;
    std::ranges::transform(function.signals(), arguments.begin(), [](SignalId signal) { return Literal(signal); });
    return definitionClauses(Literal(defined), function.table, arguments);
}

} // namespace

std::vector<SignalId> Relation::mentionedSignals() const {
    std::vector<SignalId> found;
    if (defined != 0) {
        found.push_back(defined);
    }
    for (const Literal operand : operands) {
        if (!operand.isConstant() && std::ranges::find(found, operand.variable()) == found.end()) {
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
    const std::optional<SmallFunction> function = isEquality() ? std::nullopt : SmallFunction::of(*this);
    return function ? clausesByTable(defined, *function) : clausesByCase(*this);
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

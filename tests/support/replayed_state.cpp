#include "tests/support/replayed_state.h"

#include <algorithm>
#include <stdexcept>

namespace cutscope {

namespace {

ExhaustiveCnf::Table tableOfSet(const LiteralSet& literals) {
    return ExhaustiveCnf::tableOf(Clause(literals.begin(), literals.end()));
}

} // namespace

void requireRule(bool holds, const char* rule) {
    if (!holds) {
        throw std::logic_error(rule);
    }
}

LiteralSet setOf(const std::vector<Literal>& literals) {
    return {literals.begin(), literals.end()};
}

LiteralSet negatedSetOf(const std::vector<Literal>& literals) {
    LiteralSet negated;
    for (const Literal literal : literals) {
        negated.insert(~literal);
    }
    return negated;
}

ReplayedState::ReplayedState(const PqeProblem& given) : problem(given), exhaustive(given), clauses(1) {
    for (const Clause& literals : problem.clauses) {
        clauses.push_back(setOf(literals));
        if (ExhaustiveCnf::tableOf(literals).all()) {
            continue;
        }
        formula.insert(static_cast<ClauseId>(clauses.size() - 1));
        for (const Literal literal : literals) {
            if (!isQuantified(literal)) {
                freeVariables.insert(literal.variable());
            }
        }
    }
}

const LiteralSet& ReplayedState::clause(ClauseId id) const {
    requireRule(id > 0 && id < clauses.size(), "a clause exists before it is used");
    return clauses[id];
}

void ReplayedState::number(ClauseId id, const Clause& literals) {
    requireRule(id == clauses.size(), "clauses are numbered consecutively");
    clauses.push_back(setOf(literals));
}

void ReplayedState::assign(Literal literal) {
    requireRule(isOpen(literal), "only an open variable is assigned");
    trail.push_back(literal);
}

bool ReplayedState::isTrue(Literal literal) const {
    return std::ranges::find(trail, literal) != trail.end();
}

bool ReplayedState::isFalse(const LiteralSet& literals) const {
    return std::ranges::all_of(literals, [this](Literal literal) { return isTrue(~literal); });
}

bool ReplayedState::isUnit(ClauseId id, Literal literal) const {
    LiteralSet others = clause(id);
    return others.erase(literal) == 1 && isFalse(others);
}

bool ReplayedState::isTarget(ClauseId id) const {
    return id == primary ||
           std::ranges::any_of(levels, [id](const Level& level) { return level.members.contains(id); });
}

bool ReplayedState::freeVariablesAreAssigned() const {
    return std::ranges::none_of(freeVariables, [this](Variable variable) { return isOpen(Literal(variable)); });
}

std::vector<ClauseId> ReplayedState::clausesWith(Literal literal) const {
    std::vector<ClauseId> ids;
    std::ranges::copy_if(formula, std::back_inserter(ids), [&](ClauseId id) { return clauses[id].contains(literal); });
    return ids;
}

std::vector<ClauseId> ReplayedState::unsatisfiedWith(Literal literal) const {
    std::vector<ClauseId> ids = clausesWith(literal);
    std::erase_if(ids, [this](ClauseId id) {
        return !isLive(id) || std::ranges::any_of(clauses[id], [this](Literal in) { return isTrue(in); });
    });
    return ids;
}

ExhaustiveCnf::Table ReplayedState::formulaWithout(ClauseId id) const {
    ExhaustiveCnf::Table table = ~ExhaustiveCnf::Table();
    for (const ClauseId other : formula) {
        if (other != id) {
            table &= tableOfSet(clauses[other]);
        }
    }
    return table;
}

bool ReplayedState::formulaImplies(const LiteralSet& literals, ClauseId without) const {
    return ExhaustiveCnf::implies(formulaWithout(without), tableOfSet(literals));
}

bool ReplayedState::isRedundant(ClauseId id, const LiteralSet& conditional) const {
    const ExhaustiveCnf::Table others = formulaWithout(id);
    return ExhaustiveCnf::implies(others & ~tableOfSet(conditional),
                                  exhaustive.projected(others & tableOfSet(clause(id))));
}

} // namespace cutscope

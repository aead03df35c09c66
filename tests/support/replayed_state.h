#pragma once

#include "engine/pqe/trace.h"
#include "tests/support/exhaustive_cnf.h"

#include <map>
#include <optional>
#include <set>

namespace cutscope {

using LiteralSet = std::set<Literal>;

// Throws std::logic_error with the rule if it is broken.
void requireRule(bool holds, const char* rule);
LiteralSet setOf(const std::vector<Literal>& literals);
LiteralSet negatedSetOf(const std::vector<Literal>& literals);

// A solver's formula and trail, rebuilt from its events alone, and the questions that the rules ask of them.
// Every conditional is kept as the clause that is false where it holds.
struct ReplayedState {
    struct Level {
        Literal literal;
        std::set<ClauseId> members;
    };

    explicit ReplayedState(const PqeProblem& given);

    const LiteralSet& clause(ClauseId id) const;
    void number(ClauseId id, const Clause& literals);
    void assign(Literal literal);

    bool isQuantified(Literal literal) const { return problem.quantified.at(literal.variable()); }
    bool isTrue(Literal literal) const;
    bool isOpen(Literal literal) const { return !isTrue(literal) && !isTrue(~literal); }
    bool isFalse(const LiteralSet& literals) const;
    bool isUnit(ClauseId id, Literal literal) const;
    bool isLive(ClauseId id) const { return formula.contains(id) && !removed.contains(id); }
    // The primary target, or a member of an open level.
    bool isTarget(ClauseId id) const;
    bool freeVariablesAreAssigned() const;
    std::vector<ClauseId> clausesWith(Literal literal) const;
    std::vector<ClauseId> unsatisfiedWith(Literal literal) const;

    // With the clauses that are only removed for now.
    ExhaustiveCnf::Table formulaWithout(ClauseId id) const;
    bool formulaImplies(const LiteralSet& literals, ClauseId without = 0) const;
    // For each free assignment: if the formula without the clause has a model that falsifies the conditional, the
    // formula has a model.
    bool isRedundant(ClauseId id, const LiteralSet& conditional) const;

    const PqeProblem& problem;
    ExhaustiveCnf exhaustive;
    std::vector<LiteralSet> clauses; // by id
    std::set<ClauseId> formula;
    std::set<Variable> freeVariables; // those that occur
    std::map<ClauseId, LiteralSet> removed;
    std::vector<Literal> trail;
    std::vector<Level> levels;
    ClauseId primary = 0;
};

} // namespace cutscope

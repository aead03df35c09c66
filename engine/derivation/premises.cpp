#include "engine/derivation/premises.h"

#include "engine/circuit/gate_clauses.h"
#include "engine/logic/clause.h"
#include "engine/logic/sat_solver.h"
#include "engine/pqe/trace.h"

#include <unordered_map>
#include <utility>

namespace cutscope {

namespace {

constexpr int conflictsPerQuestion = 2000;
// Past this many, minimising would take longer than anyone waits, and the piece is too large to follow anyway.
constexpr std::size_t largestCoreMinimized = 300;
constexpr std::size_t mostClausesFollowed = 24;

class PremiseSearch {
public:
    PremiseSearch(const CircuitPair& pair, const CheckResult& result, CutIndex cut)
        : m_pair(pair), m_result(result), m_solver(SatWorkload::ManyEasyCalls),
          m_taken(result.relations.size(), false) {
        for (std::size_t index = 0; index < result.relations.size(); ++index) {
            if (result.relations[index].cuts.first < cut) {
                for (const SignalId signal : result.relations[index].mentionedSignals()) {
                    m_mentions[signal].push_back(index);
                }
            }
        }
    }

    std::optional<Premises> run(const Clause& clause, Budget& budget) {
        const Assignment denial = negationOf(translated(clause));
        for (std::size_t depth = 1; !budget.exhausted(); depth += 1 + depth / 2) {
            while (m_depth < depth && !m_frontier.empty()) {
                deepen();
            }
            Assignment assumptions = denial;
            for (const Item& item : m_items) {
                assumptions.push_back(item.on);
            }
            const SatResult answer = m_solver.solve(assumptions, budget, conflictsPerQuestion);
            if (answer.unsatisfiable()) {
                for (const Literal literal : denial) {
                    m_solver.add({literal});
                }
                return premisesFrom(answer.core, budget);
            }
            if (m_frontier.empty() && !budget.exhausted()) {
                Premises all = premisesOf(assumptions, false);
                all.suffice = !answer.satisfiable() || !m_pair.machine;
                return all;
            }
        }
        return std::nullopt;
    }

private:
    // A gate or a premise, and the literal that turns its clauses on.
    struct Item {
        Literal on;
        SignalId gate = 0;
        Clause clause;
    };

    Clause translated(std::span<const Literal> literals) {
        Clause clause;
        for (const Literal literal : literals) {
            const auto [entry, isNew] = m_variables.try_emplace(literal.variable(), 0);
            if (isNew) {
                entry->second = m_solver.newVariable();
                m_frontier.push_back(literal.variable());
            }
            clause.emplace_back(entry->second, literal.negated());
        }
        return clause;
    }

    void addItem(SignalId gate, Clause premise, Cnf clauses) {
        m_items.push_back({Literal(m_solver.newVariable()), gate, std::move(premise)});
        for (Clause& clause : clauses) {
            clause.push_back(~m_items.back().on);
            m_solver.add(clause);
        }
    }

    // A guard is in very many relations, so a signal brings in only the relation that defines it, a few bare clauses,
    // and what is about known signals anyway.
    void addRelationsOf(SignalId signal) {
        const std::vector<std::size_t>& mentions = m_mentions[signal];
        for (const std::size_t index : mentions) {
            const Relation& relation = m_result.relations[index];
            const auto isKnown = [this](SignalId other) { return m_variables.contains(other); };
            const bool leadsOn = relation.defined == signal || relation.isEquality() ||
                                 (relation.defined == 0 && mentions.size() <= mostClausesFollowed);
            if (!m_taken[index] && (leadsOn || std::ranges::all_of(relation.mentionedSignals(), isKnown))) {
                m_taken[index] = true;
                for (const Clause& clause : relation.clauses()) {
                    addItem(0, clause, {translated(clause)});
                }
            }
        }
    }

    void deepen() {
        ++m_depth;
        const Netlist& netlist = m_pair.netlist;
        for (const SignalId signal : std::exchange(m_frontier, {})) {
            if (netlist.op(signal) != GateOp::Input) {
                const Clause pins = translated(netlist.fanins(signal));
                const Literal output(m_variables[signal]);
                addItem(signal, {},
                        gateClauses(netlist, signal, output, pins, [this] { return m_solver.newVariable(); }));
            }
            addRelationsOf(signal);
        }
        for (const SignalId signal : std::vector(m_frontier)) {
            addRelationsOf(signal);
        }
    }

    // The deepest items come last, and are the first that minimising tries to do without.
    std::optional<Premises> premisesFrom(const Assignment& core, Budget& budget) {
        if (core.size() > largestCoreMinimized) {
            return premisesOf(core, false);
        }
        Assignment all = core;
        if (m_items.size() <= largestCoreMinimized) {
            all.clear();
            std::ranges::transform(m_items, std::back_inserter(all), &Item::on);
        }
        const Assignment needed = m_solver.minimizeCore(all, budget, conflictsPerQuestion);
        return budget.exhausted() ? std::nullopt : std::optional(premisesOf(needed, true));
    }

    Premises premisesOf(Assignment chosen, bool minimal) const {
        std::ranges::sort(chosen);
        Premises premises{{}, {}, minimal};
        for (const Item& item : m_items) {
            if (std::ranges::binary_search(chosen, item.on) && item.gate != 0) {
                premises.gates.push_back(item.gate);
            } else if (std::ranges::binary_search(chosen, item.on)) {
                premises.clauses.push_back(item.clause);
            }
        }
        std::ranges::sort(premises.gates);
        return premises;
    }

    const CircuitPair& m_pair;
    const CheckResult& m_result;
    SatSolver m_solver;
    std::unordered_map<SignalId, std::vector<std::size_t>> m_mentions;
    std::vector<bool> m_taken; // by relation
    std::unordered_map<SignalId, Variable> m_variables;
    std::vector<SignalId> m_frontier; // known, with their gates still to come
    std::vector<Item> m_items;
    std::size_t m_depth = 0;
};

} // namespace

std::optional<Premises> findPremises(const CircuitPair& pair, const CheckResult& result, const Clause& clause,
                                     CutIndex cut, Budget& budget) {
    return PremiseSearch(pair, result, cut).run(clause, budget);
}

} // namespace cutscope

#include "engine/relaxation/over_time/register_relations.h"

#include "engine/circuit/lowering.h"
#include "engine/logic/clause.h"
#include "engine/relaxation/auto/alignment.h"
#include "engine/relaxation/clause_formula.h"
#include "engine/relaxation/small_function.h"
#include "engine/sweep/sweeper.h"

#include <set>

namespace cutscope {

namespace {

const Register* registerOf(const CircuitPair& pair, SignalId signal) {
    const auto found = std::ranges::find(pair.registers(), signal, &Register::state);
    return found != pair.registers().end() ? &*found : nullptr;
}

// A gate that reads only a few registers, as a definition by those.
std::optional<Relation> byRegistersOfGate(const CircuitPair& pair, SignalId defined, Literal gate) {
    constexpr std::size_t mostGatesFollowed = 64;
    const Netlist& netlist = pair.netlist;
    std::set<SignalId, std::greater<>> cone{gate.variable()};
    for (auto signal = cone.begin(); signal != cone.end() && cone.size() <= mostGatesFollowed; ++signal) {
        std::ranges::for_each(netlist.fanins(*signal), [&](Literal fanin) { cone.insert(fanin.variable()); });
    }
    Relation function{RelationKind::Function, 0, defined, {}, 0, {}};
    Aig graph(tableVariables);
    std::vector<Edge> edges(gate.variable() + 1);
    for (auto signal = cone.rbegin(); signal != cone.rend(); ++signal) {
        if (cone.size() > mostGatesFollowed || *signal == defined ||
            (netlist.op(*signal) == GateOp::Input &&
             (function.operands.size() == tableVariables || registerOf(pair, *signal) == nullptr))) {
            return std::nullopt;
        }
        if (netlist.op(*signal) == GateOp::Input) {
            edges[*signal] = Aig::input(function.operands.size());
            function.operands.emplace_back(*signal);
        } else {
            edges[*signal] = lowerGate(netlist, *signal, edges, graph);
        }
    }
    PatternBlock patterns;
    std::ranges::transform(variableTables, std::back_inserter(patterns), [](TruthTable table) { return Block{table}; });
    std::vector<Block> values;
    simulate(graph, patterns, values);
    const Edge top = edges[gate.variable()] ^ gate.negated();
    function.table = values[top.variable()][0] ^ maskOf(top.negated());
    const std::optional<SmallFunction> small = SmallFunction::of(function);
    return small ? std::optional(small->asDefinitionOf(defined)) : std::nullopt;
}

// Each register is said to equal its namesake, else the first register of its class, else a gate of the other side.
std::vector<Relation> registerEqualities(const CircuitPair& pair, const std::vector<Literal>& equals) {
    std::unordered_map<SignalId, Literal> firstRegisters{{0, Literal()}}; // by class, each equal to it
    std::map<std::pair<SignalId, Side>, Literal> firstGates;
    for (SignalId signal = 1; signal < pair.netlist.endId(); ++signal) {
        if (pair.netlist.op(signal) != GateOp::Input) {
            firstGates.try_emplace({equals[signal].variable(), pair.side(signal)}, signal, equals[signal].negated());
        }
    }
    std::set<std::pair<SignalId, Side>> hasRegister;
    std::ranges::for_each(pair.registers(), [&](const Register& each) {
        hasRegister.emplace(equals[each.state].variable(), pair.side(each.state));
    });
    std::vector<Relation> relations;
    for (const Register& each : pair.registers()) {
        const Literal own = equals[each.state];
        const std::pair other(own.variable(), opposite(pair.side(each.state)));
        const Literal namesake = equals[each.namesake.variable()];
        const auto [first, isNew] = firstRegisters.try_emplace(own.variable(), each.state, own.negated());
        if (!isNew && !own.isConstant() && other.second == Side::Left && namesake.variable() == own.variable()) {
            relations.push_back(Relation::equality(each.state, Literal(each.namesake.variable(), namesake != own)));
        } else if (!isNew) {
            relations.push_back(Relation::equality(each.state, first->second ^ own.negated()));
        } else if (const auto gate = firstGates.find(other); gate != firstGates.end() && !hasRegister.contains(other)) {
            const Literal equal = gate->second ^ own.negated();
            relations.push_back(
                byRegistersOfGate(pair, each.state, equal).value_or(Relation::equality(each.state, equal)));
        }
    }
    return relations;
}

Cnf provedClauses(const RelationSearchState& state, std::span<const Cnf> claims) {
    Cnf clauses = state.lemmas;
    for (const RegisterTable& table : state.tables) {
        TruthTable allowed = ~TruthTable{0};
        for (const auto& [row, gate] : table.rowGates) {
            for (unsigned same = row; state.proved.isZero(gate) && same < 1U << tableVariables;
                 same += 1U << table.registers.size()) {
                allowed &= ~(TruthTable{1} << same);
            }
        }
        const std::vector<Literal> arguments(table.registers.begin(), table.registers.end());
        std::ranges::move(definitionClauses(Literal::constant(true), allowed, arguments), std::back_inserter(clauses));
    }
    for (std::size_t claim = 0; claim < state.claims.size(); ++claim) {
        if (state.claims[claim] == ClaimOutcome::Proved) {
            std::ranges::copy(claims[claim], std::back_inserter(clauses));
        }
    }
    std::erase_if(clauses, [](Clause& clause) { return !normalize(clause); });
    return withoutSubsumed(std::move(clauses));
}

// By a quick sweep that starts from the proved equalities.
Definitions innerDefinitions(const CircuitPair& pair, const Classes& proved, Budget& budget) {
    constexpr std::size_t windowLeaves = 10;
    std::unordered_map<SignalId, Literal> equals;

    for (const SignalId signal : proved.members()) {
        if (signal < pair.netlist.endId()) {
            const Literal first = proved.equals()[signal];
            equals.emplace(signal, first);
            // A gate comes after a register that it equals, whichever is the first of their class.
            equals.emplace(first.variable(), Literal(signal, first.negated()));
        }
    }
    const auto sweep = [&] {
        Miter miter = lowerPair(pair, equals, nullptr, budget);
        PatternPool patterns(pair.inputs.size());
        Sweeper sweeper(miter, patterns, {windowLeaves, 0, {}});
        sweeper.sweepTo(miter.aig.endNode(), budget, budget);
        Definitions definitions = findDefinitions(pair, miter, sweeper.provedClasses(), Side::Right);
        std::erase_if(definitions.relations, [&](const Relation& each) {
            return pair.netlist.op(each.defined) == GateOp::Input ? registerOf(pair, each.defined) != nullptr
                                                                  : !each.isEquality();
        });
        return definitions;
    };
    return unlessAbandoned(sweep, [] { return Definitions(); });
}

std::optional<Relation> oneCycleLater(const CircuitPair& pair, Relation relation) {
    Clause all = relation.operands;
    all.emplace_back(relation.defined);
    std::optional<Clause> later = oneCycleLater(pair, std::move(all));
    if (!later) {
        return std::nullopt;
    }
    const std::size_t signalCount = relation.mentionedSignals().size();
    relation.defined = later->back().variable();
    relation.operands.assign(later->begin(), later->end() - 1);
    return relation.mentionedSignals().size() == signalCount ? std::optional(relation) : std::nullopt;
}

} // namespace

std::optional<Clause> oneCycleLater(const CircuitPair& pair, Clause clause) {
    for (Literal& literal : clause) {
        const Register* each = registerOf(pair, literal.variable());
        if (!literal.isConstant() &&
            (each == nullptr || each->undefined != Literal() || !pair.machine.value().constraints.isConstant())) {
            return std::nullopt;
        }
        literal = each != nullptr ? Literal(each->next, literal.negated()) : literal;
    }
    return clause;
}

void layOverCuts(const CircuitPair& pair, const RelationSearchState& state, std::span<const Cnf> claims, CutMode mode,
                 Budget& budget, CheckResult& result) {
    std::vector<Relation> relations = registerEqualities(pair, state.proved.equals());
    std::ranges::move(ClauseFormula(pair, provedClauses(state, claims)).asRelations(), std::back_inserter(relations));
    std::ranges::for_each(relations, [](Relation& each) { each.evidence = Evidence::Induction; });
    const Definitions inner = budget.interrupted() ? Definitions() : innerDefinitions(pair, state.proved, budget);
    Cuts cuts = mode == CutMode::Aligned && !inner.relations.empty() ? alignedCuts(pair, inner) : *result.cuts;
    const CutIndex last = cuts.count - 1;

    std::vector<Relation> restored;
    for (Relation& relation : relations) {
        const std::vector<SignalId> mentioned = relation.mentionedSignals();
        const CutIndex cut =
            cuts.level(std::ranges::max(mentioned, {}, [&](SignalId each) { return cuts.level(each); }));
        std::ranges::for_each(mentioned,
                              [&](SignalId each) { cuts.spans[each].last = std::max(cuts.spans[each].last, cut); });
        if (std::optional<Relation> later =
                last > 0 && !budget.interrupted() ? oneCycleLater(pair, relation) : std::nullopt) {
            later->cuts = {last, last};
            restored.push_back(std::move(*later));
        }
    }
    std::ranges::copy(inner.relations, std::back_inserter(relations));
    std::set<std::pair<SignalId, Clause>> onLastCut;
    for (Relation& relation : relations) {
        relation.placeOn(cuts);
        if (relation.cuts.contains(last)) {
            onLastCut.emplace(relation.defined, relation.operands);
        }
    }
    for (std::size_t output = 0; output < pair.outputs.size(); ++output) {
        if (result.outputs[output] == Verdict::Equivalent) {
            restored.push_back({RelationKind::Cases,
                                0,
                                pair.outputs[output].right,
                                {last, last},
                                0,
                                {Literal(pair.outputs[output].left)},
                                Evidence::Induction});
        }
    }
    std::ranges::copy_if(restored, std::back_inserter(relations),
                         [&](const Relation& each) { return onLastCut.emplace(each.defined, each.operands).second; });
    std::erase_if(relations, [](const Relation& each) { return each.cuts.empty(); });

    result.relations = std::move(relations);
    result.summaries.assign(cuts.count, {result.limitHit == Limit::None ? CutStatus::Sound : CutStatus::Open});
    result.cuts = cuts == *result.cuts ? result.cuts : std::make_shared<const Cuts>(std::move(cuts));
    result.countClauses();
}

} // namespace cutscope

#include "engine/relaxation/lor/split_formulas.h"

#include "engine/logic/clause.h"

#include <deque>

namespace cutscope {

SplitFormulas::SplitFormulas(const CircuitPair& pair, const CheckOptions& options, std::span<const Relation> planned,
                             Termination& termination, CheckResult& result)
    : m_pair(pair), m_options(options), m_termination(termination), m_result(result),
      m_needsNoDefinition(pair.netlist.endId(), false) {
    for (const Relation& relation : planned) {
        m_side = pair.side(relation.defined);
        const std::vector<SignalId> signals = relation.mentionedSignals();
        m_supports.try_emplace(relation.defined, signals.begin() + 1, signals.end());
    }
    for (const PortPair& input : pair.inputs) {
        m_needsNoDefinition[input.on(m_side)] = input.on(opposite(m_side)) == 0;
    }
}

std::optional<Relation> SplitFormulas::derive(const DefinedCircuit& circuit, SignalId gate, Budget& budget) {
    const std::vector<SignalId>& support = m_supports.at(gate);
    std::optional<Relation> own = definitionByOwnGate(m_pair.netlist, gate);
    if (own && std::ranges::is_permutation(own->operands, support, {}, &Literal::variable)) {
        return own;
    }
    const std::uint64_t before = budget.stepsSpent();
    const DefinitionOptions options{.solver = m_options.solver,
                                    .mostSteps = m_options.stepsPerCut,
                                    .takesOutDefinitions = true,
                                    .mostClauses = 4 * mostClausesOfADefinition};
    DerivedDefinition derived = deriveOver(circuit, gate, support, options, budget);
    m_result.effort[gate] += budget.stepsSpent() - before;
    if (derived.relation && derived.run) {
        derived.run->cut = m_result.cuts->level(gate);
        m_result.keep(std::move(*derived.run));
    }
    return derived.relation;
}

BoundaryFormula SplitFormulas::formulaOf(CutIndex cut, const BoundaryFormula& previous, const Cnf& known,
                                         Budget& whole) {
    Budget budget = whole.share(m_options.stepsPerCut);
    const Cuts& cuts = *m_result.cuts;
    DefinedCircuit circuit(m_pair, m_side, previous.definitions);
    std::deque<Relation> derived;
    BoundaryFormula formula{together(m_termination.carriedOver(previous, cut), known), CutStatus::Exact};
    const auto isOnCut = [&](SignalId signal) { return cuts.spans[signal].contains(cut); };
    for (const SignalId signal : cuts.signalsOn(cut)) {
        if (!circuit.isOwn(signal) || m_needsNoDefinition[signal]) {
            continue;
        }
        // On plain levels a signal may come before those that define it.
        const auto support = m_supports.find(signal);
        if (circuit.definitionOf(signal) == nullptr && support != m_supports.end() &&
            std::ranges::all_of(support->second, isOnCut) && m_pair.netlist.op(signal) != GateOp::Input) {
            if (std::optional<Relation> relation = derive(circuit, signal, budget)) {
                circuit.define(derived.emplace_back(std::move(*relation)));
            }
        }
        const Relation* definition = circuit.definitionOf(signal);
        if (definition == nullptr || !std::ranges::all_of(definition->mentionedSignals(), isOnCut)) {
            formula.status = CutStatus::Open;
            continue;
        }
        formula.definitions.push_back(*definition);
        std::ranges::move(definition->clauses(), std::back_inserter(formula.clauses));
    }
    std::ranges::for_each(formula.clauses, normalize);
    std::ranges::sort(formula.clauses);
    formula.clauses.erase(std::unique(formula.clauses.begin(), formula.clauses.end()), formula.clauses.end());
    if (formula.status == CutStatus::Exact) {
        return formula;
    }
    BoundaryFormula terminated =
        m_termination.terminate(cut, cut, previous, formula.clauses,
                                m_options.stepsPerCut - std::min(m_options.stepsPerCut, budget.stepsSpent()), whole);
    terminated.definitions = std::move(formula.definitions);
    return terminated;
}

} // namespace cutscope

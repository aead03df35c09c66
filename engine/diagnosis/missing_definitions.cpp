#include "engine/diagnosis/missing_definitions.h"

#include "engine/diagnosis/quick_relations.h"
#include "engine/relaxation/ending/derived_definition.h"

namespace cutscope {

bool hasDerivableDefinition(const UndefinedSignal& signal) {
    return signal.definability == Definability::Definable && signal.over.size() < mostClausesOfADefinition;
}

Experiment deriveMissingDefinitions(const CircuitPair& pair, const CheckResult& result, const Diagnosis& diagnosis,
                                    std::size_t& derived, Budget& budget) {
    const DefinitionOptions options{
        .solver = PqeSolver::Sat, .mostSteps = 50'000, .mostClauses = 16 * mostClausesOfADefinition};
    Experiment experiment{diagnosis.cut, {}, false};
    std::vector<Relation> known = quickRelations(pair, budget);
    known.insert(known.end(), result.relations.begin(), result.relations.end());
    derived = 0;
    for (const UndefinedSignal& entry : diagnosis.undefined) {
        if (!hasDerivableDefinition(entry)) {
            continue;
        }
        const DefinedCircuit circuit(pair, pair.side(entry.signal), known);
        if (const std::optional<Relation> relation =
                deriveOver(circuit, entry.signal, entry.over, options, budget).relation) {
            std::ranges::move(relation->clauses(), std::back_inserter(experiment.clauses));
            ++derived;
        }
    }
    if (derived > 0) {
        const CheckResult after = withExperiments(pair, result, std::span(&experiment, 1));
        experiment.terminates =
            after.summaries[diagnosis.cut].status == CutStatus::Exact ||
            TerminationLoop(pair, after, diagnosis.cut, known).next(budget).outcome == TerminationStep::Terminated;
    }
    return experiment;
}

} // namespace cutscope

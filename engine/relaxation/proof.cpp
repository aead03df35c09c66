#include "engine/relaxation/proof.h"

#include "engine/logic/clause.h"
#include "engine/relaxation/auto/auto_strategy.h"
#include "engine/sweep/refutation.h"

namespace cutscope {

namespace {

// The boundary formulas as lemmas, cut by cut. Each mostly follows from the one before in a few conflicts.
bool refuteByRelations(const CircuitPair& pair, const MiterFormula& miter, std::vector<Relation> relations,
                       Refutation& refutation, Budget& budget) {
    constexpr int conflictsPerLemma = 5'000;
    SatSolver solver(SatWorkload::ManyEasyCalls, [&](ProofStep step, std::span<const Literal> clause) {
        std::vector<Edge> edges;
        for (const Literal literal : clause) {
            edges.push_back(Edge::fromCode(literal.code()));
        }
        refutation.write(step, edges);
    });
    for (const Clause& clause : std::span(miter.clauses).first(miter.clauses.size() - 1)) {
        solver.add(clause);
    }
    std::ranges::stable_sort(relations, {}, [](const Relation& relation) { return relation.cuts.first; });
    for (const PortPair& output : pair.outputs) {
        relations.push_back(Relation::equality(output.left, Literal(output.right)));
    }
    for (const Relation& relation : relations) {
        for (const Clause& clause : relation.clauses()) {
            if (!solver.solve(negationOf(clause), budget, conflictsPerLemma).unsatisfiable()) {
                return false;
            }
            solver.add(clause);
        }
    }
    return true;
}

} // namespace

bool writeRefutation(OutputFile& file, const CircuitPair& pair, const MiterFormula& miter, Strategy strategy,
                     const CheckResult& result, Budget& budget) {
    Refutation refutation(pair, miter);
    const bool isProved =
        (strategy != Strategy::Auto && refuteByRelations(pair, miter, result.relations, refutation, budget)) ||
        (refutation.equateSignalsWithTheirNodes(budget) && equateOutputs(pair, refutation, budget));
    return isProved && refutation.conclude(file, budget);
}

bool writeCertificate(OutputFile& file, const CircuitPair& pair, const MiterFormula& miter, Budget& budget) {
    Refutation refutation(pair, miter, &file);
    return refutation.equateSignalsWithTheirNodes(budget) && equateOutputs(pair, refutation, budget) &&
           refutation.conclude(file, budget);
}

} // namespace cutscope

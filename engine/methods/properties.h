#pragma once

#include "engine/methods/invariants.h"
#include "engine/methods/property_problem.h"
#include "engine/pqe/pqe.h"

namespace cutscope {

struct PropertyOptions {
    PqeSolver solver = PqeSolver::Sat;
    std::size_t frames = 5;
    // The gates or latches whose clauses are taken out. Empty for each output's gate, or each latch.
    std::vector<SignalId> aims;
    // A clause is split on so many inputs, or latches if there are any. The more, the weaker its properties.
    std::size_t split = 0;
    bool mentionsInputs = false;
    // An invariant over these latches alone ends the run.
    std::vector<SignalId> unwanted;
    unsigned seed = 0;                // other than 0, it shuffles the clauses
    std::uint64_t stepsPerClause = 0; // 0 for enough to look at a few hundred candidates

    bool freesInputs() const { return mentionsInputs || split > 0; }
};

struct Property {
    Clause clause; // over outputs and inputs, or over the latches' signals
    PropertyTarget origin;
    Classification classification = {};
    std::optional<bool> isImpliedByBadStates = {};
};

struct PropertyResult {
    std::shared_ptr<const CutProblem> formula;
    std::vector<Property> properties; // an unwanted invariant comes first
    std::size_t clausesTakenOut = 0;
    std::size_t clausesUnfinished = 0; // their properties hold, but there may be more
    bool hasUnwanted = false;
    bool isCutShort = false;
};

// Each clause that is taken out gives the properties that depend on it. With latches they hold after `frames` steps,
// and are then classified. Throws ReadingStopped if the budget ends before the formula is built.
PropertyResult generateProperties(const Circuit& circuit, const PropertyOptions& options, Budget& budget);

} // namespace cutscope

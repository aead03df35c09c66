#pragma once

#include "engine/pqe/pqe.h"
#include "engine/pqe/qdimacs.h"
#include "engine/relaxation/cuts.h"

namespace cutscope {

struct ShortReason;

// What a derivation is about: a problem, its names, the solver, and where in a pair it was cut out, if it was.
struct Subject {
    PqeProblem problem;
    std::vector<std::string> names; // by variable
    PqeOptions options;
    std::uint64_t stepLimit = std::numeric_limits<std::uint64_t>::max(); // that of a run which is repeated

    // The rest is empty for a problem that stands alone.
    std::vector<SignalId> signalOf;            // by variable; 0 for one inside a wide gate
    std::vector<SignalId> gateOf;              // by clause, from 0: the gate that it describes, or 0 for a premise
    CutIndex cut = 0;                          // whose formula it derives
    std::optional<Clause> goal;                // over the variables: the clause to be explained
    bool onRequest = false;                    // the run that proved the cut did not take these steps
    std::shared_ptr<const ShortReason> reason; // for the goal, if there is a short one

    // For a clause of the problem that comes from an earlier cut's formula: that clause, over signals.
    std::optional<Clause> premise(ClauseId clause) const;
    // For a clause of the problem that describes a gate: that gate's variable. Else 0.
    Variable gateVariable(ClauseId clause) const;
};

// Runs its solver.
PqeResult solve(const Subject& subject, Budget& budget, const TraceSink& trace = {});

// Unnamed variables are called as in the papers: x3 if quantified, y1 if free.
Subject subjectOf(const PqeFile& file, PqeOptions options);

} // namespace cutscope

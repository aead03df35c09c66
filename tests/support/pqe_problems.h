#pragma once

#include "engine/pqe/pqe.h"

#include <array>
#include <string>

namespace cutscope {

inline constexpr std::array allPqeSolvers{PqeSolver::Start, PqeSolver::Dseq, PqeSolver::Sat};

using DimacsClauses = std::vector<std::vector<int>>;

Clause clauseFrom(const std::vector<int>& numbers);
Cnf cnfFrom(const DimacsClauses& clauses);
// The variables up to `freeCount` are free, and the others quantified.
PqeProblem problemFrom(Variable freeCount, const DimacsClauses& targets, const DimacsClauses& rest);
// The problem in samples/NAME.pqe.
PqeProblem sampleProblem(const std::string& name);

// At most 10 variables. Even seeds give sparse problems with clauses of every shape, odd seeds dense ones.
PqeProblem seededProblem(unsigned seed);

// A random circuit unrolled into `frames` copies of about 100 clauses, from a fixed start. The last state is free, and
// a clause of the gate that drives one of its bits is the target.
PqeProblem unrolledProblem(unsigned seed, int frames);

struct TracedRun {
    PqeResult result;
    std::vector<TraceEvent> events;
};

TracedRun runTraced(const PqeProblem& problem, const PqeOptions& options);

template <typename Event>
std::vector<Event> eventsOf(const TracedRun& run) {
    std::vector<Event> found;
    for (const TraceEvent& event : run.events) {
        if (const auto* wanted = std::get_if<Event>(&event)) {
            found.push_back(*wanted);
        }
    }
    return found;
}

} // namespace cutscope

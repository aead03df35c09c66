#pragma once

#include "engine/diagnosis/witness.h"

namespace cutscope {

struct TerminationStep {
    enum Outcome { Found, Terminated, OutOfBudget };

    Outcome outcome = OutOfBudget;
    Witness witness; // when found
};

// The inner loop of EC_LoR for one cut, a step at a time: find a witness, add the clause that excludes it. It says
// Terminated only when it has proved that no witness is left. The pair must outlive it; one thread at a time.
class TerminationLoop {
public:
    // `lemmas` are further proved relations, on any cuts. They make the proofs easier and are no part of the formula.
    TerminationLoop(const CircuitPair& pair, const CheckResult& result, CutIndex cut,
                    std::span<const Relation> lemmas = {});
    ~TerminationLoop();

    // Until add() is called, each call gives a witness with other cut values while there is one, and then starts over.
    TerminationStep next(Budget& budget);
    // The clause must be sound, as a witness's is.
    void add(const Clause& clause);

private:
    struct Parts;

    std::unique_ptr<Parts> m_parts;
};

struct RunOnResult {
    Cnf added;
    bool terminated = false;
};

// Repeats next() and add() until the cut terminates or the budget ends. `onClause` hears of each clause.
RunOnResult runOn(TerminationLoop& loop, Budget& budget, const std::function<void(const Clause&)>& onClause = {});

} // namespace cutscope

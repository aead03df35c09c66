#pragma once

#include "engine/diagnosis/termination_loop.h"
#include "engine/relaxation/check.h"

namespace cutscope {

enum class Cause {
    Terminated,   // no witness is left, whatever the status said
    Misaligned,   // the relatives exist, and lie on other cuts
    NoRelative,   // the other circuit computes nothing like some signal
    WideRelation, // the signals have definitions, over more signals than a strategy looks at
    HardCall,     // the budget ran out
    TooWide,      // the definitions exist, and keeping their signals would make the cut too wide
    Different,    // the circuits differ at or below this cut
    Sum,          // what ties the two sides together is a weighted sum
    Leak,         // it may be one, and some gates were not shown to keep it
};

enum class NextStep { None, AlignCuts, RunOn, Resume, UseAuto, ShowDifference, Define, ShowSum };

enum class Definability { Definable, NotDefinable, Unknown };

struct UndefinedSignal {
    SignalId signal = 0;
    // By the other side's signals on this cut. Proved either way, unless unknown.
    Definability definability = Definability::Unknown;
    std::vector<SignalId> over;
    // A proved relation of this signal that this cut's formula lacks.
    std::optional<Relation> elsewhere;
};

struct Diagnosis {
    CutIndex cut = 0;
    Cause cause = Cause::Terminated;
    std::string headline; // a few words
    std::string sentence;
    NextStep next = NextStep::None;
    // False if the budget ended first. A cause that rests on half the evidence may be the wrong one, so none is named.
    bool isWhole = true;
    // Of the side that has fewer. Only the first few are examined.
    std::vector<UndefinedSignal> undefined;
    TerminationStep first;
    // Stands after `first`, for more witnesses and for running on.
    std::shared_ptr<TerminationLoop> loop;
};

// Why a cut has not terminated. It takes a bounded number of steps; `result` may be a snapshot of a paused run.
Diagnosis diagnose(const CircuitPair& pair, const CheckResult& result, const CheckOptions& run, CutIndex cut,
                   Budget& budget);

// For a diagnosis whose own steps found no first witness: goes on looking, for as long as the budget lasts.
void seekFirstWitness(const CircuitPair& pair, const CheckResult& result, Diagnosis& diagnosis, Budget& budget);

// For the advice on an undecided result: notes a cut for which a short search finds a witness, if it finds any.
void findStuckCut(const CircuitPair& pair, CheckResult& result);

// "Align the cuts", for a button.
std::string_view nextStepLabel(NextStep step);
// "is a function of a″ and b″", "depends on more than the other side's signals on this cut"
std::string describeUndefined(const CircuitPair& pair, const UndefinedSignal& signal);

// What is left to do at a cut, as QDIMACS with the names: take the inputs' equalities, or the previous formula if that
// is exact, out from under the gates below the cut and the clauses that it has. For the whole problem these are left
// out, so that the solution is a whole boundary formula.
std::string stuckProblemText(const CircuitPair& pair, const CheckResult& result, CutIndex cut, bool isWhole = false);

} // namespace cutscope

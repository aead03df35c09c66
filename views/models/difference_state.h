#pragma once

#include "engine/difference/bug_search.h"
#include "engine/difference/difference.h"
#include "engine/difference/repair/repair.h"
#include "views/models/snapshot.h"

namespace cutscope {

// One of the paper's two searches for a bug.
struct BugSearchState {
    bool isRunning = false;
    CutIndex cut = 0; // of β
    std::optional<BugSearch> outcome;
    std::size_t place = 0; // of what it found, among the counterexamples
};

// All that the Difference pane shows. The snapshot is empty unless the pair is different.
struct DifferenceState {
    Snapshot snapshot;
    std::vector<Input> found; // distinct counterexamples
    std::size_t current = 0;

    Input input;                      // the current counterexample, or what the user has made of it
    std::vector<bool> values;         // by signal, on `input`
    std::vector<std::size_t> outputs; // that differ on `input`
    // Of `input`, once it is there. An input that is no counterexample gets none.
    std::optional<Difference> analysis;
    // From the last analysis. They speak of all counterexamples, so they outlast an edit.
    std::optional<Suspects> suspects;
    // Of the current counterexample. It outlasts an edit too, so that the picture stays while its values change.
    std::shared_ptr<const Slice> slice;

    bool isRepairing = false;
    std::optional<RepairOutcome> repair;

    bool isSeekingAnother = false;
    bool hasFoundAll = false;
    BugSearchState alpha;
    BugSearchState beta;

    bool isEdited() const { return input != found[current]; }
};

} // namespace cutscope

#pragma once

#include "engine/diagnosis/diagnosis.h"
#include "engine/difference/slice/slice.h"
#include "views/models/snapshot.h"

#include <QPointF>
#include <QString>

namespace cutscope {

// What is known about why one cut has not terminated, and what is being done about it.
struct CutReport {
    enum Task { None, Diagnosing, Seeking, RunningOn };

    Snapshot snapshot;
    CutIndex cut = 0;
    Task task = None;
    // Its `first` is the witness on show. While the same cut is diagnosed again, this is still the last diagnosis.
    std::optional<Diagnosis> diagnosis;
    std::vector<bool> values;           // by signal, under the witness
    std::shared_ptr<const Slice> slice; // of the undefined signals, if there are any
    int witnessNumber = 1;
    std::vector<QPointF> progress; // of running on: seconds, and clauses added by then
    QString remark;                // on the last thing done

    const Witness* witness() const {
        return diagnosis && diagnosis->first.outcome == TerminationStep::Found ? &diagnosis->first.witness : nullptr;
    }
    // The inputs that the witness gives unequal values, by their place in the pair.
    std::vector<std::size_t> differingInputs() const {
        std::vector<std::size_t> places;
        for (std::size_t place = 0; witness() != nullptr && place < witness()->left.size(); ++place) {
            const PortPair& input = snapshot.pair->inputs[place];
            if (witness()->left[place] != witness()->right[place] && input.left != 0 && input.right != 0) {
                places.push_back(place);
            }
        }
        return places;
    }
};

} // namespace cutscope

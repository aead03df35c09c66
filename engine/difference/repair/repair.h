#pragma once

#include "engine/formats/pairing.h"
#include "engine/formats/writers/netlist_edit.h"
#include "engine/relaxation/check_result.h"

namespace cutscope {

// The files of a pair, from which a repair of the right one is written and read again.
struct RepairSources {
    const Circuit& left;
    const Circuit& right;
    std::string_view rightText;
    ReadOptions rightOptions;
    Pairing pairing;
};

struct GateChange {
    SignalId gate = 0; // of the pair
    std::string name;
    std::string text; // "OR in place of AND"
};

struct Repair {
    std::vector<GateChange> changes;
    std::size_t addedCount = 0;
    // The right circuit with these changes. This very text has been read again and proved equivalent to the left one.
    std::string text;
    WrittenFormat format = WrittenFormat::Blif;
    bool keepsText = false; // all else in it is as in the user's file
};

struct RepairOutcome {
    std::optional<Repair> repair;
    std::string cause = {}; // why there is none
};

// The format in which a repair can keep the file's own text, if there is one.
std::optional<WrittenFormat> editableFormat(const RepairSources& sources);

// Changes as few gates of the right circuit as it can. `result` is the pair's, with the verdict `different`.
RepairOutcome repair(const RepairSources& sources, const CircuitPair& pair, const CheckResult& result,
                     WrittenFormat format, Budget& budget);

// "repaired, 1 gates changed, 0 added"
std::string repairHeadline(const Repair& repair);

} // namespace cutscope

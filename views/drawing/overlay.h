#pragma once

#include "engine/difference/slice/slice.h"

#include <QString>
#include <optional>

namespace cutscope {

struct SignalBadge {
    SignalId signal = 0;
    QString text; // a word or a few characters
};

struct GateHull {
    std::vector<SignalId> gates;
    QString label;
    bool isSelected = false;
};

// The few gates that answer a pane's question, for when the whole picture is too large to read.
struct SliceOffer {
    std::shared_ptr<const Slice> slice;
    QString title = {};
    std::vector<bool> values = {}; // by signal; may be empty
    std::vector<bool> input = {};  // that gives those values, if both circuits have the same
    std::vector<SignalBadge> notes = {};
};

// What another pane paints on the drawing. An array by signal may be shorter than the netlist, or empty.
struct DrawingOverlay {
    std::vector<std::optional<bool>> values; // by signal: 1 is a thick wire, 0 a dashed one, each with its digit
    std::optional<CutSpan> valueCuts;        // the cuts on which values show; all of them if not set
    std::vector<SignalId> lit;
    // From each list's first signal to its others, on the cut nearest to the selected one that holds them all.
    std::vector<std::vector<SignalId>> arcs;
    std::vector<SignalBadge> badges;
    std::vector<GateHull> hulls;
    std::vector<float> heat;   // by signal, from 0 to 1
    bool showsProblem = false; // what PQE takes out, keeps and quantifies to get the selected cut's formula
    SliceOffer offer;
};

} // namespace cutscope

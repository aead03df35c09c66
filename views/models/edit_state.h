#pragma once

#include "engine/circuit/circuit_pair.h"
#include "engine/formats/sketch.h"

#include <QString>

namespace cutscope {

struct EditedCircuit {
    QString name;
    std::shared_ptr<const std::string> text;
    QString whyNotTyped; // empty if its text may be typed in
    // Its gates, which may be those of the text written anew as BENCH. Null if they cannot be changed one by one.
    std::shared_ptr<const Sketch> sketch;
};

struct EditFault {
    Side side = Side::Left;
    std::size_t line = 0;
    QString message;
    std::vector<SketchFault> gates = {};
};

// All that the editor shows.
struct EditState {
    std::array<EditedCircuit, 2> circuits; // by side
    std::optional<EditFault> fault;
    bool canUndo = false;
    bool canRedo = false;
    bool isBusy = false;
};

} // namespace cutscope

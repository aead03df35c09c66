#pragma once

#include "engine/circuit/circuit.h"
#include "engine/formats/name_table.h"

namespace cutscope {

// A circuit with one distinct name for each net, in which every output is the net of its name.
struct FlatCircuit {
    // A name loses white space and the `forbidden` characters.
    FlatCircuit(const Circuit& circuit, std::string_view forbidden);

    std::string freshName(const std::string& name);

    std::string_view forbidden;
    NameTable names;
    std::vector<std::string> nets; // by signal
    std::vector<std::string> inputs;
    std::vector<std::string> outputs;
    std::vector<NamedGate> gates;
};

} // namespace cutscope

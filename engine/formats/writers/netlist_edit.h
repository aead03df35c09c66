#pragma once

#include "engine/formats/cells/cell_catalog.h"
#include "engine/formats/writers/circuit_writers.h"

namespace cutscope {

// Gates of a circuit that get another function under their names, and new gates that they read, fan-ins first.
struct NetlistEdit {
    std::vector<NamedGate> changed;
    std::vector<NamedGate> added;
};

// The circuit with the edit made, and with the gates that reach nothing. Nothing if the edit names an unknown signal.
std::optional<Circuit> editedCircuit(Circuit circuit, const NetlistEdit& edit);

// The circuit's own text, in BENCH, BLIF or structural Verilog, with only the statements of the changed gates written
// anew: as cells, where they were cells and the catalog has one. Nothing if a changed gate has no statement there, or
// reads a net that has no name there. It takes a line for one statement, so read the result before trusting it.
std::optional<std::string> editedText(std::string_view text, WrittenFormat format, const Circuit& circuit,
                                      const NetlistEdit& edit, const CellCatalog& cells);

} // namespace cutscope

#pragma once

#include "engine/formats/read_circuit.h"
#include "engine/logic/truth_table.h"

#include <map>

namespace cutscope {

// A cell with one output and no register.
struct CellType {
    std::string name;
    std::vector<std::string> inputs;
    std::string output;
};

// A cell, wired so that it has some function of a gate's pins.
struct CellChoice {
    std::size_t cell = 0;
    std::vector<std::size_t> pins; // the gate's pin for each of the cell's inputs
};

// The cells that a change to a netlist may use, by their functions.
class CellCatalog {
public:
    CellCatalog() = default;
    // The cells of the Liberty files among these, and Yosys's simple ones if the netlist has such.
    CellCatalog(std::vector<SourceFile> libraries, const Netlist& netlist, Budget& budget);

    const CellType& type(const CellChoice& choice) const { return m_cells[choice.cell]; }
    // Null for an unknown name.
    const CellType* find(std::string_view name) const;
    // What some cell computes of so many pins, in any order; first what the netlist uses most.
    std::vector<TruthTable> functionsOf(std::size_t pinCount) const;
    // Of those with this function, the one most like `old`, and then the one that the netlist uses most.
    std::optional<CellChoice> choose(std::size_t pinCount, TruthTable table, std::string_view old) const;

private:
    void add(CellType cell, TruthTable table);
    std::size_t usesOf(const CellChoice& choice) const;

    std::vector<CellType> m_cells;
    std::map<std::pair<std::size_t, TruthTable>, std::vector<CellChoice>> m_choices;
    std::map<std::string, std::size_t> m_uses;
};

} // namespace cutscope

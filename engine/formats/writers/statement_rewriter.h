#pragma once

#include "engine/formats/cells/cell_catalog.h"
#include "engine/formats/name_table.h"
#include "engine/formats/writers/circuit_writers.h"

#include <set>

namespace cutscope {

// Writes gates in place of one statement of a user's file, in that file's own manner.
class StatementRewriter {
public:
    StatementRewriter(std::string_view file, WrittenFormat format, const Circuit& circuit, const CellCatalog& cells);

    // Of the statement that the text starts with, less its last line end.
    std::size_t statementLength(std::string_view text) const;
    // Nothing if the statement's module has no name for one of the nets.
    std::optional<std::string> rewritten(std::string_view old, std::vector<NamedGate> gates);

private:
    bool moveIntoScope(NamedGate& gate, const std::string& scope) const;
    std::string freshName(const std::string& name);
    std::string spelling(const std::string& net) const;
    std::optional<std::string> cellStatement(const NamedGate& gate, const Site& old, std::string_view oldText);
    std::string statement(const NamedGate& gate);

    std::string_view m_lineEnd;
    WrittenFormat m_format;
    const Circuit& m_circuit;
    const CellCatalog& m_cells;
    SignalsByName m_signals;
    NameTable m_words;                                           // of the file, and the names that it has been given
    std::multimap<std::string_view, std::string_view> m_aliases; // by signal
    std::set<std::string> m_rewrittenCells;
    std::size_t m_addedCells = 0;
};

} // namespace cutscope

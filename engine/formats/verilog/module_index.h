#pragma once

#include "engine/formats/name_table.h"
#include "engine/formats/verilog/lexer.h"

namespace cutscope::verilog {

struct ModuleEntry {
    Token keyword;
    Token name;
    Lexer header; // after the name
    bool usesModules = false;
    bool isUsed = false;
};

// Where a file's modules stand, and which use which. It reads no more than that, so it takes any Verilog.
class ModuleIndex {
public:
    explicit ModuleIndex(Lexer lexer);

    const std::vector<ModuleEntry>& entries() const { return m_entries; }
    std::optional<std::size_t> find(std::string_view name) const;
    // The first token that lies in no module, if there is one.
    const std::optional<Lexer>& stray() const { return m_stray; }

    // The module that is asked for; else the one marked (* top *), or that no other uses. Throws TopModuleError where
    // that leaves a choice, and adds a notice where it has made one.
    std::size_t top(const std::string& asked, std::vector<std::string>& notices) const;

private:
    [[noreturn]] void failToChoose(const std::string& cause) const;

    SourceText* m_source;
    std::vector<ModuleEntry> m_entries;
    NameTable m_names;
    std::vector<std::size_t> m_entryOfName;
    std::optional<Lexer> m_stray;
};

} // namespace cutscope::verilog

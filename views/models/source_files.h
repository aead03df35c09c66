#pragma once

#include "engine/difference/source_map.h"

namespace cutscope {

// The text of a file that a circuit was read from.
struct SourceDocument {
    SourceKey key;
    std::shared_ptr<const std::string> content;

    bool hasText() const { return !content->starts_with("aig "); }
};

using SourceFiles = std::vector<SourceDocument>;

// A file's lines, as the readers count them. A binary file has none.
class SourceLines {
public:
    explicit SourceLines(const SourceDocument& document);
    SourceLines(const SourceLines&) = delete;
    SourceLines& operator=(const SourceLines&) = delete;

    const SourceKey& key() const { return m_document.key; }
    std::uint32_t count() const { return static_cast<std::uint32_t>(m_lines.size()); }
    // Lines count from 1. One that the file lacks is empty.
    std::string_view line(std::uint32_t number) const {
        return number == 0 || number > count() ? "" : m_lines[number - 1];
    }
    bool isVerilog() const { return m_isVerilog; }
    bool startsInComment(std::uint32_t number) const { return m_isVerilog && m_startsInComment[number - 1]; }

private:
    SourceDocument m_document;
    std::string m_converted;
    std::vector<std::string_view> m_lines;
    std::vector<bool> m_startsInComment;
    bool m_isVerilog = false;
};

} // namespace cutscope

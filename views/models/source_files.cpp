#include "views/models/source_files.h"

#include "engine/formats/read_circuit.h"
#include "engine/formats/verilog/lexer.h"

namespace cutscope {

SourceLines::SourceLines(const SourceDocument& document) : m_document(document) {
    const std::string_view text = withoutByteOrderMark(*document.content, m_converted);
    m_isVerilog = text.find("endmodule") != std::string_view::npos || text.find("`define") != std::string_view::npos;
    std::size_t scanned = 0;
    for (std::string_view rest = document.hasText() ? text : std::string_view(); !rest.empty();) {
        const std::size_t start = text.size() - rest.size();
        while (m_isVerilog && scanned < start) {
            scanned += std::clamp<std::size_t>(verilog::opaqueLength(text.substr(scanned)), 1, text.size());
        }
        m_startsInComment.push_back(scanned > start);
        m_lines.push_back(takeLine(rest));
    }
}

} // namespace cutscope

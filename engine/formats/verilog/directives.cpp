#include "engine/formats/verilog/directives.h"

#include "engine/formats/input_limits.h"
#include "engine/formats/text.h"
#include "engine/formats/verilog/lexer.h"

#include <algorithm>
#include <array>
#include <map>

namespace cutscope::verilog {

namespace {

// These say nothing about the function of a net that has a driver.
constexpr auto plainDirectives = std::to_array<std::string_view>(
    {"celldefine", "endcelldefine", "resetall", "nounconnected_drive", "end_keywords", "suppress_faults",
     "nosuppress_faults", "enable_portfaults", "disable_portfaults", "delay_mode_path", "delay_mode_unit",
     "delay_mode_zero", "delay_mode_distributed"});
constexpr auto lineDirectives = std::to_array<std::string_view>(
    {"timescale", "default_nettype", "line", "pragma", "unconnected_drive", "begin_keywords", "default_decay_time"});

std::string_view takeName(std::string_view& text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
    const auto length = static_cast<std::size_t>(std::ranges::find_if_not(text, isNameCharacter) - text.begin());
    const std::string_view name = text.substr(0, length);
    text.remove_prefix(length);
    return name;
}

class Preprocessor {
public:
    explicit Preprocessor(SourceText& source) : m_source(&source) {}

    std::string run() && {
        process(m_source->content(), 0);
        if (!m_conditions.empty()) {
            m_source->fail(m_conditions.back().line, "this `ifdef has no `endif; add one");
        }
        return std::move(m_result);
    }

private:
    struct Condition {
        LineNumber line = 0;
        bool holds = false;
        bool isSettled = false; // no later branch can be taken
    };

    bool isActive() const { return m_conditions.empty() || m_conditions.back().holds; }

    void pass(std::string_view text, bool keep) {
        const LineNumber lineEnds = countLineEnds(text);
        m_line += lineEnds;
        m_result += keep ? std::string(text) : std::string(lineEnds, '\n');
    }

    void process(std::string_view text, std::size_t depth) {
        while (!text.empty()) {
            m_source->tick();
            if (text[0] == '`') {
                text.remove_prefix(1);
                carryOut(text, depth);
                continue;
            }
            const std::size_t opaque = opaqueLength(text);
            const std::string_view piece = text.substr(0, opaque != 0 ? opaque : text.find_first_of("`/\\\"", 1));
            pass(piece, isActive());
            text.remove_prefix(piece.size());
        }
    }

    // Up to the end of a line that is not continued, without comments.
    std::string takeArgument(std::string_view& text) {
        std::string argument;
        while (!text.empty() && text[0] != '\n' && text[0] != '\r') {
            const bool continues = text.starts_with("\\\n") || text.starts_with("\\\r");
            const std::size_t length = continues ? (text.starts_with("\\\r\n") ? 3 : 2) : opaqueLength(text);
            const std::string_view piece = text.substr(0, std::max<std::size_t>(length, 1));
            const bool isBlank = continues || (length != 0 && text[0] == '/') || countLineEnds(piece) != 0;
            argument += isBlank ? " " : piece;
            pass(piece, false);
            text.remove_prefix(piece.size());
        }
        return argument;
    }

    void carryOut(std::string_view& text, std::size_t depth) {
        const std::string_view word = takeName(text);
        if (word == "ifdef" || word == "ifndef") {
            m_conditions.push_back({m_line, false, !isActive()});
            branch(word, m_macros.contains(takeName(text)) == (word == "ifdef"));
        } else if (word == "elsif" || word == "else") {
            branch(word, word == "else" || m_macros.contains(takeName(text)));
        } else if (word == "endif") {
            branch(word, false);
            m_conditions.pop_back();
        } else if (!isActive() || std::ranges::count(plainDirectives, word) != 0) {
            return;
        } else if (std::ranges::count(lineDirectives, word) != 0) {
            takeArgument(text);
        } else if (word == "define") {
            const std::string name(takeName(text));
            if (text.starts_with('(')) {
                refuse(*m_source, m_line, "a macro with arguments");
            }
            m_macros[name] = takeArgument(text);
        } else if (word == "undef") {
            m_macros.erase(std::string(takeName(text)));
        } else {
            expand(word, depth);
        }
    }

    void branch(std::string_view word, bool holds) {
        if (m_conditions.empty()) {
            m_source->fail(m_line, "this `" + std::string(word) + " has no `ifdef; remove it");
        }
        Condition& condition = m_conditions.back();
        condition.holds = holds && !condition.isSettled;
        condition.isSettled = condition.isSettled || holds;
    }

    void expand(std::string_view name, std::size_t depth) {
        const auto macro = m_macros.find(name);
        if (name == "include") {
            refuse(*m_source, m_line, "`include");
        }
        if (macro == m_macros.end()) {
            m_source->fail(m_line, "macro " + inQuotes(name) + " is not defined; define it above this line");
        }
        m_expanded += macro->second.size() + 1;
        if (depth >= maxNesting || m_expanded > maxSignals + 4 * m_source->content().size()) {
            m_source->fail(m_line, "macro " + inQuotes(name) + " expands past the limit; check whether it uses itself");
        }
        // A copy, since the body may define the macro anew.
        const std::string body = macro->second;
        process(body, depth + 1);
    }

    SourceText* m_source;
    std::string m_result;
    LineNumber m_line = 1;
    std::vector<Condition> m_conditions;
    std::map<std::string, std::string, std::less<>> m_macros{{"SYNTHESIS", "1"}}; // as in synthesis tools
    std::size_t m_expanded = 0;
};

} // namespace

std::string withoutDirectives(SourceText& source) {
    return Preprocessor(source).run();
}

} // namespace cutscope::verilog

#include "engine/formats/verilog/lexer.h"

#include "engine/formats/name_table.h"
#include "engine/support/text.h"

#include <algorithm>
#include <array>

namespace cutscope::verilog {

namespace {

std::size_t symbolLength(std::string_view text) {
    constexpr auto symbols = std::to_array<std::string_view>({"===", "!==", "<<<", ">>>", "==", "!=", "&&", "||", "~&",
                                                              "~|", "~^", "^~", "<<", ">>", "<=", ">=", "+:", "-:"});
    if (std::string_view("(),;[].").find(text[0]) != std::string_view::npos) {
        return 1;
    }
    const auto* found =
        std::ranges::find_if(symbols, [&](std::string_view symbol) { return text.starts_with(symbol); });
    return found == symbols.end() ? std::max<std::size_t>(1, utf8Length(text)) : found->size();
}

template <typename Belongs>
std::size_t endOfRun(std::string_view text, std::size_t at, const Belongs& belongs) {
    while (at < text.size() && belongs(text[at])) {
        ++at;
    }
    return at;
}

} // namespace

bool isKeyword(std::string_view word) {
    static const NameTable keywords = [] {
        std::string_view words =
            "always and assign begin buf bufif0 bufif1 case casex casez cmos default defparam else end endcase "
            "endfunction endgenerate endmodule endprimitive endspecify endtask event for force forever fork function "
            "generate genvar highz0 highz1 if initial inout input integer localparam macromodule module nand negedge "
            "nmos nor not notif0 notif1 or output parameter pmos posedge primitive pull0 pull1 pulldown pullup rcmos "
            "real realtime reg rnmos rpmos rtran rtranif0 rtranif1 scalared signed specify specparam strong0 strong1 "
            "supply0 supply1 task time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg vectored wand weak0 "
            "weak1 while wire wor xnor xor";
        NameTable table;
        while (!words.empty()) {
            table.intern(takeWord(words));
        }
        return table;
    }();
    return keywords.find(word).has_value();
}

bool isNameCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_' || c == '$';
}

std::size_t opaqueLength(std::string_view text) {
    if (text.starts_with("//")) {
        return endOfRun(text, 2, [](char c) { return c != '\n' && c != '\r'; });
    }
    if (text.starts_with("/*")) {
        const std::size_t end = text.find("*/", 2);
        return end == std::string_view::npos ? end : end + 2;
    }
    if (text.starts_with('\\')) {
        return endOfRun(text, 1, [](char c) { return !isSpace(c); });
    }
    if (!text.starts_with('"')) {
        return 0;
    }
    for (std::size_t at = 1; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
        if (text[at] == '"') {
            return at + 1;
        }
    }
    return std::string_view::npos;
}

LineNumber countLineEnds(std::string_view text) {
    LineNumber count = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        count += text[at] == '\n' || (text[at] == '\r' && !text.substr(at + 1).starts_with('\n')) ? 1 : 0;
    }
    return count;
}

void refuse(const SourceText& source, LineNumber line, const std::string& what) {
    throw NeedsYosysError(source.error(line, what + " is not structural Verilog; pass --yosys to have Yosys read it"));
}

Lexer::Lexer(SourceText& source, std::string_view text, LineNumber line)
    : m_source(&source), m_rest(text), m_line(line) {
    advance();
}

Token Lexer::peekSecond() const {
    Lexer ahead = *this;
    ahead.advance();
    return ahead.m_token;
}

Token Lexer::take() {
    const Token token = m_token;
    advance();
    return token;
}

bool Lexer::accept(std::string_view word) {
    const bool found = m_token.is(word);
    if (found) {
        advance();
    }
    return found;
}

void Lexer::expect(std::string_view word) {
    if (!accept(word)) {
        failExpecting(inQuotes(word));
    }
}

Token Lexer::expectName() {
    if (m_token.kind != TokenKind::Name) {
        failExpecting("a name");
    }
    return take();
}

void Lexer::refuse(const std::string& what) const {
    verilog::refuse(*m_source, m_token.line, what);
}

void Lexer::failExpecting(const std::string& what) const {
    const std::string found = m_token.kind == TokenKind::End ? "the end of the file" : inQuotes(m_token.text);
    throw NeedsYosysError(m_source->error(m_token.line, "expected " + what + ", but found " + found +
                                                            "; mend it, or pass --yosys if this is not structural"));
}

void Lexer::skip(std::size_t length) {
    if (length == std::string_view::npos) {
        m_source->fail(m_line, "this comment, string or attribute has no end; close it");
    }
    m_line += countLineEnds(m_rest.substr(0, length));
    m_rest.remove_prefix(length);
}

void Lexer::skipAttribute() {
    std::size_t at = 2;
    while (!m_rest.substr(at).starts_with("*)")) {
        const std::size_t length = at == m_rest.size() ? std::string_view::npos : opaqueLength(m_rest.substr(at));
        if (length == std::string_view::npos) {
            skip(length);
        }
        at += std::max<std::size_t>(length, 1);
    }
    skip(at + 2);
}

// White space may part a size from its base, and a base from its digits.
std::size_t Lexer::numberLength() const {
    const std::size_t size = endOfRun(m_rest, 0, [](char c) { return isNameCharacter(c) || c == '.'; });
    std::size_t at = endOfRun(m_rest, size, isSpace);
    if (!m_rest.substr(at).starts_with('\'')) {
        return size;
    }
    const std::size_t base = ++at;
    at = endOfRun(m_rest, at, isNameCharacter);
    const std::string letters = lowerCase(m_rest.substr(base, std::min<std::size_t>(at - base, 3)));
    if ((letters.size() == 1 && !isDigit(letters[0])) || (letters.size() == 2 && letters[0] == 's')) {
        const bool hasBase = std::string_view("bodh").find(letters.back()) != std::string_view::npos;
        at = hasBase ? endOfRun(m_rest, endOfRun(m_rest, at, isSpace), isNameCharacter) : at;
    }
    return at;
}

void Lexer::advance() {
    m_source->tick();
    const char* blank = m_rest.data();
    while (true) {
        skip(endOfRun(m_rest, 0, isSpace));
        if (m_rest.starts_with("//") || m_rest.starts_with("/*")) {
            skip(opaqueLength(m_rest));
        } else if (m_rest.starts_with("(*") && !m_rest.substr(endOfRun(m_rest, 2, isSpace)).starts_with(')')) {
            skipAttribute();
        } else {
            break;
        }
    }
    m_token = {TokenKind::End,
               m_rest,
               m_rest.empty() ? std::max<LineNumber>(m_token.line, 1) : m_line,
               {blank, m_rest.data()}};
    if (m_rest.empty()) {
        return;
    }
    const char first = m_rest[0];
    std::size_t length = opaqueLength(m_rest);
    if (first == '"' || (first == '\\' && length > 1)) {
        m_token.kind = first == '"' ? TokenKind::String : TokenKind::Name;
    } else if (isDigit(first) || first == '\'') {
        m_token.kind = TokenKind::Number;
        length = numberLength();
    } else if (isNameCharacter(first)) {
        length = endOfRun(m_rest, 0, isNameCharacter);
        m_token.kind = isKeyword(m_rest.substr(0, length)) ? TokenKind::Keyword : TokenKind::Name;
    } else {
        m_token.kind = TokenKind::Symbol;
        length = symbolLength(m_rest);
    }
    m_token.text = m_rest.substr(0, length).substr(first == '\\' && length > 1 ? 1 : 0);
    skip(length);
}

} // namespace cutscope::verilog

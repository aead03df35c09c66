#pragma once

#include "engine/formats/source_text.h"

#include <algorithm>

namespace cutscope::verilog {

enum class TokenKind : std::uint8_t { End, Name, Keyword, Number, String, Symbol };

struct Token {
    TokenKind kind = TokenKind::End;
    std::string_view text; // an escaped name comes without its backslash
    LineNumber line = 0;
    std::string_view blank = {}; // the space, comments and attributes before it

    bool is(std::string_view word) const {
        return (kind == TokenKind::Keyword || kind == TokenKind::Symbol) && text == word;
    }
    bool isAnyOf(std::initializer_list<std::string_view> words) const {
        return std::ranges::any_of(words, [this](std::string_view word) { return is(word); });
    }
};

bool isKeyword(std::string_view word);
bool isNameCharacter(char c);
// The length of the comment, string or escaped name that `text` starts with, or 0. npos if it has no end.
std::size_t opaqueLength(std::string_view text);
LineNumber countLineEnds(std::string_view text);

// The value of an attribute before the token, as it is written; "1" if it has none.
std::optional<std::string_view> attributeOf(const Token& token, std::string_view name);
bool isSet(std::optional<std::string_view> attribute);
// Whether one of the comments is like "// synopsys full_case".
bool hasPragma(std::string_view comments, std::string_view name);
// "alu.v:14" for the value "alu.v:14.3-14.20|techmap.v:9.1-9.5" of a `src` attribute.
std::string sourceOf(std::string_view attribute);

// A place in Verilog text, with one token of lookahead. Comments and attributes are skipped. A copy reads on by itself.
class Lexer {
public:
    Lexer(SourceText& source, std::string_view text, LineNumber line = 1);

    SourceText& source() const { return *m_source; }
    const Token& peek() const { return m_token; }
    Token peekSecond() const;
    Token take();
    bool accept(std::string_view word);
    void expect(std::string_view word);
    Token expectName();

    // These throw NeedsYosysError, since what we do not understand may be sound Verilog.
    [[noreturn]] void refuse(const std::string& what) const;
    [[noreturn]] void failExpecting(const std::string& what) const;

private:
    void skipAttribute();
    void skip(std::size_t length);
    std::size_t numberLength() const;
    void advance();

    SourceText* m_source;
    std::string_view m_rest;
    LineNumber m_line;
    Token m_token;
};

// `what` is outside structural Verilog.
[[noreturn]] void refuse(const SourceText& source, LineNumber line, const std::string& what);

} // namespace cutscope::verilog

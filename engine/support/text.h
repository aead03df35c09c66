#pragma once

#include <span>
#include <string>
#include <string_view>

namespace cutscope {

constexpr bool isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

constexpr std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isSpace(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isSpace(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

// Removes the first word from `text`. Empty when there is none left.
constexpr std::string_view takeWord(std::string_view& text) {
    std::size_t begin = 0;
    while (begin < text.size() && isSpace(text[begin])) {
        ++begin;
    }
    std::size_t end = begin;
    while (end < text.size() && !isSpace(text[end])) {
        ++end;
    }
    const std::string_view word = text.substr(begin, end - begin);
    text.remove_prefix(end);
    return word;
}

// Whether a net's name is one that we or Yosys have made up, as "y$12" and "$abc$3" are. A user's may have a dollar
// too.
bool isMadeUp(std::string_view name);

std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);
bool equalsIgnoringCase(std::string_view text, std::string_view lowerCaseWord);

// The bytes of the valid UTF-8 character that `text` starts with, or 0.
std::size_t utf8Length(std::string_view text);
// The bytes start with their byte-order mark.
std::string fromUtf16(std::string_view bytes);
std::string hexDigits(unsigned char byte);

// Text from a file, fit for a terminal or a label: control characters and stray bytes as \xNN, and cut if it is long.
std::string printable(std::string_view text, std::size_t longest = 200);
// The same in single quotes, for a name in a message.
std::string inQuotes(std::string_view name);
// "'a', 'b', 'c' and 5 more"
std::string someNames(std::span<const std::string> names);
// "1 input", "2 inputs", "2 latches".
std::string countOf(std::size_t count, std::string_view noun);

} // namespace cutscope

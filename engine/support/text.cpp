#include "engine/support/text.h"

#include <utf8cpp/utf8.h>

#include <algorithm>

namespace cutscope {

namespace {
char lowerCaseLetter(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
} // namespace

bool isMadeUp(std::string_view name) {
    for (std::size_t at = name.find('$'); at != std::string_view::npos; at = name.find('$', at + 1)) {
        if (at == 0 || name[at - 1] == '/' || name[at - 1] == '.' || (at + 1 < name.size() && isDigit(name[at + 1]))) {
            return true;
        }
    }
    return false;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    std::ranges::transform(result, result.begin(), lowerCaseLetter);
    return result;
}

std::string upperCase(std::string_view text) {
    std::string result(text);
    std::ranges::transform(result, result.begin(),
                           [](char c) { return c >= 'a' && c <= 'z' ? char(c - 'a' + 'A') : c; });
    return result;
}

bool equalsIgnoringCase(std::string_view text, std::string_view lowerCaseWord) {
    return std::ranges::equal(text, lowerCaseWord, {}, lowerCaseLetter);
}

std::size_t utf8Length(std::string_view text) {
    constexpr std::size_t longest = 4;
    const std::string_view valid = text.substr(0, std::min(longest, utf8::find_invalid(text.substr(0, longest))));
    const char* end = valid.data();
    if (!valid.empty()) {
        utf8::unchecked::next(end);
    }
    return static_cast<std::size_t>(end - valid.data());
}

std::string fromUtf16(std::string_view bytes) {
    const std::size_t high = bytes[0] == '\xFE' ? 0 : 1;
    std::u16string units;
    for (std::size_t at = 2; at + 1 < bytes.size(); at += 2) {
        units += static_cast<char16_t>(static_cast<unsigned char>(bytes[at + high]) << 8 |
                                       static_cast<unsigned char>(bytes[at + 1 - high]));
    }
    // The last line gets its end, which also gives a stray half of a surrogate pair something to read.
    units += u'\n';
    std::string text;
    utf8::unchecked::utf16to8(units.begin(), units.end(), std::back_inserter(text));
    return text;
}

std::string hexDigits(unsigned char byte) {
    constexpr std::string_view digits = "0123456789abcdef";
    return {digits[byte / 16], digits[byte % 16]};
}

std::string printable(std::string_view text, std::size_t longest) {
    std::string result;
    while (!text.empty() && result.size() < longest) {
        const auto byte = static_cast<unsigned char>(text.front());
        const std::size_t length = utf8Length(text);
        if (isSpace(text.front())) {
            result += ' ';
        } else if (length == 0 || byte < 0x20 || byte == 0x7F) {
            result += "\\x" + hexDigits(byte);
        } else {
            result += text.substr(0, length);
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text.empty() ? result : result + "…";
}

std::string inQuotes(std::string_view name) {
    return "'" + printable(name, 120) + "'";
}

std::string someNames(std::span<const std::string> names) {
    const std::size_t shown = std::min<std::size_t>(names.size(), 3);
    std::string text;
    for (std::size_t i = 0; i < shown; ++i) {
        text += (i == 0 ? "" : ", ") + inQuotes(names[i]);
    }
    return shown == names.size() ? text : text + " and " + std::to_string(names.size() - shown) + " more";
}

std::string countOf(std::size_t count, std::string_view noun) {
    const char* ending = noun.ends_with("ch") ? "es" : "s";
    return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : ending);
}

} // namespace cutscope

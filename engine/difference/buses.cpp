#include "engine/difference/buses.h"

#include "engine/support/text.h"

#include <algorithm>
#include <charconv>
#include <map>

namespace cutscope {

namespace {

constexpr std::string_view digitCharacters = "0123456789abcdef";

struct BitName {
    std::string_view stem;
    std::string_view spelling; // what stands between the stem and the number
    std::size_t index = 0;
};

std::optional<BitName> asBitName(std::string_view name) {
    if (const std::optional<IndexedName> inner = name.ends_with("])") ? indexedName(name) : std::nullopt) {
        return BitName{inner->before, inner->after, inner->index};
    }
    const std::size_t closing =
        !name.empty() && std::string_view("]>)_").find(name.back()) != std::string_view::npos ? 1 : 0;
    const std::string_view open = name.substr(0, name.size() - closing);
    const std::size_t digits = open.find_last_not_of("0123456789") + 1;
    BitName bit;
    if (digits == 0 || std::from_chars(open.data() + digits, open.data() + open.size(), bit.index).ec != std::errc()) {
        return std::nullopt;
    }
    const std::size_t opening = std::string_view("[<(_").find(open[digits - 1]) != std::string_view::npos ? 1 : 0;
    bit.stem = open.substr(0, digits - opening);
    bit.spelling = open.substr(digits - opening, opening);
    return bit.stem.empty() ? std::nullopt : std::optional(bit);
}

// number = number * factor + addend, over digits of the given base, the lowest first.
void multiplyAndAdd(std::vector<unsigned>& number, unsigned base, unsigned factor, unsigned addend) {
    for (std::size_t place = 0; place < number.size() || addend != 0; ++place) {
        number.resize(std::max(number.size(), place + 1));
        addend += number[place] * factor;
        number[place] = addend % base;
        addend /= base;
    }
}

} // namespace

std::optional<IndexedName> indexedName(std::string_view name) {
    const std::size_t close = name.rfind(']');
    const std::size_t open = name.rfind('[', close);
    if (close == std::string_view::npos || open == std::string_view::npos || open == 0) {
        return std::nullopt;
    }
    IndexedName parts{name.substr(0, open), 0, name.substr(close + 1)};
    parts.after = parts.after.substr(0, parts.after.find('$'));
    const auto [end, error] = std::from_chars(name.data() + open + 1, name.data() + close, parts.index);
    return error == std::errc() && end == name.data() + close ? std::optional(parts) : std::nullopt;
}

std::vector<PortBus> groupBuses(std::span<const PortPair> ports) {
    std::map<std::pair<std::string_view, std::string_view>, std::multimap<std::size_t, std::size_t>> byStem;
    std::map<std::size_t, PortBus> byFirstPort;
    for (std::size_t port = 0; port < ports.size(); ++port) {
        byFirstPort[port] = {ports[port].name, {port}};
        if (const std::optional<BitName> bit = asBitName(ports[port].name)) {
            byStem[{bit->stem, bit->spelling}].emplace(bit->index, port);
        }
    }
    for (const auto& [stem, bits] : byStem) {
        const auto breaksTheRun = [](const auto& low, const auto& high) { return low.first + 1 != high.first; };
        if (bits.size() < 2 || std::ranges::adjacent_find(bits, breaksTheRun) != bits.end()) {
            continue;
        }
        PortBus bus{IndexedName{stem.first, 0, stem.second == ")" ? ")" : ""}.withRange(bits.rbegin()->first,
                                                                                        bits.begin()->first),
                    {}};
        for (const auto& [index, port] : bits) {
            bus.ports.push_back(port);
            byFirstPort.erase(port);
        }
        const std::size_t first = std::ranges::min(bus.ports);
        byFirstPort[first] = std::move(bus);
    }
    std::vector<PortBus> buses;
    buses.reserve(byFirstPort.size());
    for (auto& [port, bus] : byFirstPort) {
        buses.push_back(std::move(bus));
    }
    return buses;
}

std::string busText(std::span<const std::optional<bool>> bits, Radix radix) {
    std::string text;
    if (radix == Radix::Decimal && std::ranges::count(bits, std::optional<bool>()) == 0) {
        std::vector<unsigned> digits{0};
        std::for_each(bits.rbegin(), bits.rend(),
                      [&](std::optional<bool> bit) { multiplyAndAdd(digits, 10, 2, *bit ? 1 : 0); });
        std::transform(digits.rbegin(), digits.rend(), std::back_inserter(text),
                       [](unsigned digit) { return digitCharacters[digit]; });
        return text;
    }
    const std::size_t bitsADigit = radix == Radix::Hexadecimal ? 4 : 1;
    for (std::size_t low = 0; low < bits.size(); low += bitsADigit) {
        unsigned digit = 0;
        bool known = true;
        for (std::size_t bit = low; bit < std::min(low + bitsADigit, bits.size()); ++bit) {
            digit |= bits[bit] == true ? 1U << (bit - low) : 0;
            known = known && bits[bit].has_value();
        }
        text += known ? digitCharacters[digit] : 'x';
    }
    std::ranges::reverse(text);
    return (bits.size() == 1 ? "" : bitsADigit == 4 ? "0x" : "0b") + text;
}

std::optional<std::vector<bool>> parseBusValue(std::string_view text, std::size_t width, Radix radix) {
    std::string digits = lowerCase(trimmed(text));
    std::erase(digits, '_');
    const bool isBinary =
        digits.size() > 2 && digits.starts_with("0b") && digits.find_first_not_of("01", 2) == std::string::npos;
    if (digits.starts_with("0x") || isBinary) {
        radix = isBinary ? Radix::Binary : Radix::Hexadecimal;
        digits.erase(0, 2);
    }
    const unsigned base = radix == Radix::Hexadecimal ? 16 : radix == Radix::Decimal ? 10 : 2;
    std::vector<unsigned> bits;
    for (const char character : digits) {
        const std::size_t digit = digitCharacters.find(character);
        if (digit >= base || bits.size() > width) {
            return std::nullopt;
        }
        multiplyAndAdd(bits, 2, base, static_cast<unsigned>(digit));
    }
    if (digits.empty() || bits.size() > width) {
        return std::nullopt;
    }
    bits.resize(width);
    return std::vector<bool>(bits.begin(), bits.end());
}

} // namespace cutscope

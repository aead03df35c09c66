#pragma once

#include "engine/relaxation/choices.h"

#include <charconv>

namespace cutscope {

// One option of a command line, or one argument without a flag.
struct Flag {
    std::string name;      // with its dashes; an argument has none, and is required unless it takes several values
    std::string valueName; // empty for a switch
    std::string help;
    // Throws std::invalid_argument for a value that it does not take.
    std::function<void(const std::string&)> take;
    bool repeats = false;
    bool takesSeveral = false; // all the words up to the next flag
};

// Decimal only, and all of the text, so that 010 is ten. Throws std::invalid_argument.
template <typename Number>
Number parseAmount(const std::string& text, const std::string& expectation, Number least = 0,
                   Number most = std::numeric_limits<Number>::has_infinity ? std::numeric_limits<Number>::infinity()
                                                                           : std::numeric_limits<Number>::max()) {
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error == std::errc() && end == text.data() + text.size() && number >= least && number <= most) {
        return number;
    }
    throw std::invalid_argument(expectation + ", not '" + text + "'");
}

// Each of these writes to `target`, whose present value is the default.

template <typename Text>
Flag textFlag(const std::string& name, const std::string& valueName, Text& target, const std::string& help) {
    return {name, valueName, help, [&target](const std::string& value) { target = value; }};
}

inline Flag switchFlag(const std::string& name, bool& target, const std::string& help) {
    return {name, "", help, [&target](const std::string&) { target = true; }};
}

template <typename Number>
Flag countFlag(const std::string& name, const std::string& unit, Number& target, const std::string& help) {
    return {name, unit, help + " (default: " + std::to_string(target) + ")", [name, &target](const std::string& text) {
                target = parseAmount<Number>(text, name + " takes a whole number from 1", 1);
            }};
}

inline Flag cutFlag(std::optional<CutIndex>& target, const std::string& help) {
    return {"--cut", "N", help, [&target](const std::string& text) {
                target = parseAmount<CutIndex>(text, "--cut takes a whole number from 0");
            }};
}

template <typename Value>
Flag choiceFlag(const std::string& name, Value& target, std::span<const Choice<Value>> choices, std::string help) {
    std::string words;
    for (const Choice<Value>& choice : choices) {
        words.append(words.empty() ? "" : "|").append(choice.name);
        help += choice.value == target ? std::string(" (default: ") + choice.name + ")" : "";
    }
    const auto choose = [=, &target](const std::string& word) {
        const auto choice = std::ranges::find(choices, word, &Choice<Value>::name);
        if (choice == choices.end()) {
            throw std::invalid_argument(name + " takes " + words + ", not '" + word + "'");
        }
        target = choice->value;
    };
    return {name, words, help, choose};
}

} // namespace cutscope

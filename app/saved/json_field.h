#pragma once

#include "engine/relaxation/choices.h"

#include <nlohmann/json.hpp>

namespace cutscope {

// A value in a JSON file that knows its own place, so that each fault is an InputError that names the field.
// A field may be absent. Reading it then gives the fallback, and is a fault where there is none.
class JsonField {
public:
    // Throws InputError with the line.
    static nlohmann::json parse(std::string_view content, const std::string& source);

    JsonField(const nlohmann::json* value, std::string source, std::string path = {})
        : m_value(value), m_source(std::move(source)), m_path(std::move(path)) {}

    explicit operator bool() const { return m_value != nullptr; }
    bool isObject() const { return m_value != nullptr && m_value->is_object(); }
    JsonField operator[](const std::string& key) const;
    // None if it is absent.
    std::vector<JsonField> items() const;
    std::string text(const std::optional<std::string>& fallback = {}) const;
    std::int64_t number(std::int64_t least, std::int64_t most, std::optional<std::int64_t> fallback = {}) const;

    // The first choice is the fallback.
    template <typename Value, std::size_t count>
    Value choice(const std::array<Choice<Value>, count>& table) const {
        std::string names;
        for (const Choice<Value>& each : table) {
            if (text(table[0].name) == each.name) {
                return each.value;
            }
            names += (names.empty() ? "" : " or ") + std::string(each.name);
        }
        fail("must be " + names);
    }

    [[noreturn]] void fail(const std::string& fault) const;

private:
    const nlohmann::json* m_value;
    std::string m_source;
    std::string m_path;
};

} // namespace cutscope

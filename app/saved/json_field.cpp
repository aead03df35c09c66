#include "app/saved/json_field.h"

namespace cutscope {

nlohmann::json JsonField::parse(std::string_view content, const std::string& source) {
    const std::string advice = "; mend it in a text editor, or open another copy";
    try {
        return nlohmann::json::parse(content);
    } catch (const nlohmann::json::parse_error& error) {
        const std::string_view before = content.substr(0, std::max<std::size_t>(error.byte, 1) - 1);
        const std::string_view line = content.substr(before.rfind('\n') + 1);
        const std::string cause = error.byte > content.size() ? "the file ends too early, so it was cut short"
                                                              : "this is not valid JSON, so the file is damaged";
        throw InputError(source, std::ranges::count(before, '\n') + 1, cause + advice,
                         std::string(line.substr(0, line.find('\n'))));
    } catch (const nlohmann::json::out_of_range&) {
        throw InputError(source, 0, "a number is too large, so the file is damaged" + advice);
    }
}

JsonField JsonField::operator[](const std::string& key) const {
    if (m_value != nullptr && !m_value->is_object()) {
        fail("must be an object");
    }
    const bool isThere = m_value != nullptr && m_value->contains(key);
    return {isThere ? &m_value->at(key) : nullptr, m_source, m_path.empty() ? key : m_path + '.' + key};
}

std::vector<JsonField> JsonField::items() const {
    if (m_value != nullptr && !m_value->is_array()) {
        fail("must be a list");
    }
    std::vector<JsonField> fields;
    for (std::size_t i = 0; m_value != nullptr && i < m_value->size(); ++i) {
        fields.emplace_back(&m_value->at(i), m_source, m_path + '[' + std::to_string(i) + ']');
    }
    return fields;
}

std::string JsonField::text(const std::optional<std::string>& fallback) const {
    if (m_value == nullptr && fallback) {
        return *fallback;
    }
    if (m_value == nullptr || !m_value->is_string()) {
        fail("must be a text");
    }
    return m_value->get<std::string>();
}

std::int64_t JsonField::number(std::int64_t least, std::int64_t most, std::optional<std::int64_t> fallback) const {
    if (m_value == nullptr && fallback) {
        return *fallback;
    }
    if (m_value == nullptr || !m_value->is_number_integer() || m_value->get<std::int64_t>() < least ||
        m_value->get<std::int64_t>() > most) {
        fail("must be a whole number from " + std::to_string(least) + " to " + std::to_string(most));
    }
    return m_value->get<std::int64_t>();
}

void JsonField::fail(const std::string& fault) const {
    const std::string field = m_path.empty() ? "the file's content" : "the field " + m_path;
    throw InputError(m_source, 0,
                     field + ' ' + (m_value == nullptr ? "is missing" : fault) +
                         "; mend it in a text editor, or open another copy");
}

} // namespace cutscope

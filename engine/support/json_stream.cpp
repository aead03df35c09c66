#include "engine/support/json_stream.h"

#include "engine/support/text.h"

#include <nlohmann/json.hpp>
#include <utf8cpp/utf8.h>

#include <array>
#include <charconv>

namespace cutscope {

JsonStream& JsonStream::number(std::int64_t value) {
    std::array<char, 20> digits{};
    return raw({digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr});
}

JsonStream& JsonStream::text(std::string_view bytes) {
    std::string valid;
    while (!bytes.empty()) {
        const std::size_t length = utf8Length(bytes);
        if (length == 0) {
            utf8::append(static_cast<unsigned char>(bytes[0]), std::back_inserter(valid));
        }
        valid += bytes.substr(0, length);
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return raw(nlohmann::json(std::move(valid)).dump());
}

} // namespace cutscope

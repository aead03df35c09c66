#include "engine/circuit/register_gates.h"

#include <algorithm>
#include <array>

namespace cutscope {

bool belongsToRegister(std::string_view gateName) {
    const std::string_view suffix = gateName.substr(std::min(gateName.rfind('$'), gateName.size()));
    return std::ranges::any_of(std::array{"$now", "$next", "$enable", "$preset", "$gate"},
                               [&](const char* word) { return suffix.starts_with(word); });
}

bool showsRegister(std::string_view gateName) {
    return gateName.ends_with("$now");
}

std::string_view netName(std::string_view signalName) {
    return showsRegister(signalName) ? signalName.substr(0, signalName.rfind('$')) : signalName;
}

} // namespace cutscope
